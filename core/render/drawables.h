#pragma once

#include "core/render/draw_list.h"

namespace shaderpot {

class EffectCompiler;

/// Says what a frame is made of. It keeps the meshes and the shaders of our own that this takes.
class Drawables {
public:
    explicit Drawables(const EffectCompiler& compiler);

    /// In the order to draw them.
    std::vector<Drawable> of(const Frame& frame);

    /// One of the shaders that turn `_Picture` into another picture, as `_Argument` says.
    Drawable pictureQuad(const QString& shader, BoundTexture picture, glm::vec4 argument,
                         ColorSpace space = ColorSpace::Gamma);

private:
    const Effect* effect(const QString& name, ColorSpace space = ColorSpace::Gamma);
    std::shared_ptr<const Mesh> mesh(Mesh (*make)());
    void addSkyShader(std::vector<Drawable>& drawables, const Frame& frame);

    const EffectCompiler& compiler_;
    std::map<std::pair<QString, ColorSpace>, std::shared_ptr<const Effect>> effects_;
    std::map<Mesh (*)(), std::shared_ptr<const Mesh>> meshes_;
    std::array<std::shared_ptr<const Mesh>, 6> skySides_;
};

} // namespace shaderpot
