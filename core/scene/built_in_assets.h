#pragma once

#include "core/assets/image/mipmaps.h"
#include "core/scene/scene_settings.h"

#include <map>
#include <memory>

namespace shaderpot {

class EffectCompiler;
struct Effect;
struct Mesh;

/// The program's own shaders, meshes and images. Each is made at its first use and then kept, so that asking
/// again gives the same pointer, which later steps rely on for their caches. For one thread at a time.
class BuiltInAssets {
public:
    explicit BuiltInAssets(const EffectCompiler& compiler) : compiler_(compiler) {}

    /// The effect of `resources/shaders/<name>.shader`. Of `variant`, only the fog and the lights count.
    const std::shared_ptr<const Effect>& effect(const std::string& name, ColorSpace space = ColorSpace::Gamma,
                                                const shaderlab::Variant& variant = {});
    const std::shared_ptr<const Mesh>& mesh(Mesh (*make)());
    /// See makeSkySide().
    const std::shared_ptr<const Mesh>& skySide(int side);
    const std::shared_ptr<const Mipmaps>& image(Mipmaps (*make)());
    /// An image of a single pixel.
    const std::shared_ptr<const Mipmaps>& plainImage(QRgb color);

private:
    using EffectKey = std::tuple<std::string, ColorSpace, shaderlab::FogMode, bool, bool>;

    const EffectCompiler& compiler_;
    std::map<EffectKey, std::shared_ptr<const Effect>> effects_;
    std::map<Mesh (*)(), std::shared_ptr<const Mesh>> meshes_;
    std::map<int, std::shared_ptr<const Mesh>> skySides_;
    std::map<Mipmaps (*)(), std::shared_ptr<const Mipmaps>> images_;
    std::map<QRgb, std::shared_ptr<const Mipmaps>> plainImages_;
};

} // namespace shaderpot
