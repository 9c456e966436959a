#pragma once

#include "core/gpu/draw_list.h"

namespace shaderpot {

class EffectCompiler;

/// Says what a frame is made of. It keeps the meshes and the shaders of our own that this takes.
class Drawables {
public:
    explicit Drawables(const EffectCompiler& compiler);

    /// In the order to draw them.
    std::vector<Drawable> of(const Frame& frame);

    /// The frame with an object of our own in place of the user's: what a full-screen effect works on.
    Frame withSubject(Frame frame);

    /// What goes into the camera's depth texture, or with its normals into the depth-normals texture.
    std::vector<Drawable> forDepth(std::span<const Drawable> drawables, const Frame& frame, bool hasNormals);

    /// The frame's effect, over the whole picture.
    Drawable blit(const Frame& frame, bool isInClipSpace = false);

    /// One of the shaders that turn `_Picture` into another picture, as `_Argument` says.
    Drawable pictureQuad(const QString& shader, BoundTexture picture, glm::vec4 argument,
                         ColorSpace space = ColorSpace::Gamma);

private:
    const std::shared_ptr<const Effect>& compiled(const QString& name, ColorSpace space,
                                                  const shaderlab::Variant& variant);
    const Effect* effect(const QString& name, ColorSpace space = ColorSpace::Gamma)
    {
        return compiled(name, space, {}).get();
    }
    std::shared_ptr<const Mesh> mesh(Mesh (*make)());
    void addSkyShader(std::vector<Drawable>& drawables, const Frame& frame);

    const EffectCompiler& compiler_;
    std::map<std::tuple<QString, ColorSpace, shaderlab::FogMode, bool, bool>, std::shared_ptr<const Effect>>
        effects_;
    std::map<Mesh (*)(), std::shared_ptr<const Mesh>> meshes_;
    std::array<std::shared_ptr<const Mesh>, 6> skySides_;
};

} // namespace shaderpot
