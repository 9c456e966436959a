#include "core/render/bound_textures.h"

#include "core/base/ascii.h"
#include "core/render/gpu_assets.h"
#include "core/scene/look.h"

namespace shaderpot {

namespace {

/// Unity's built-in default textures; grey stands in for any other name, and for a missing Property.
QRgb defaultColor(const shaderlab::Property* property)
{
    static const std::map<std::string, QRgb> colors = {{"WHITE", qRgba(255, 255, 255, 255)},
                                                       {"BLACK", qRgba(0, 0, 0, 0)},
                                                       {"BUMP", qRgba(128, 128, 255, 255)},
                                                       {"RED", qRgba(255, 0, 0, 0)}};
    const auto found = colors.find(property ? ascii::upper(property->defaultTexture) : "");
    return found == colors.end() ? qRgba(128, 128, 128, 128) : found->second;
}

bool holdsColors(const shaderlab::Property* property)
{
    return !property ||
           !(property->holdsNormals() || ascii::isOneOfAnyCase(property->defaultTexture, {"linearGrey"}));
}

BoundTexture cubemapFor(const std::string& name, bool isSet, TexelMeaning meaning, const Frame& frame,
                        GpuAssets& assets, QRhiResourceUpdateBatch& updates)
{
    const SceneAssets& loaded = frame.assets;
    const auto own = isSet ? loaded.cubemaps.find(name) : loaded.cubemaps.end();
    const bool isGlossy = isGlossyProbe(name) && loaded.glossyEnvironment;
    const auto& cubemap = own != loaded.cubemaps.end() ? own->second
                          : isGlossy                   ? loaded.glossyEnvironment
                                                       : loaded.environment;
    if (cubemap == loaded.environment || cubemap == loaded.glossyEnvironment)
        meaning.exposure = frame.scene.exposure;
    return {assets.cubemap(cubemap, meaning, updates), assets.clamping()};
}

} // namespace

BoundTexture textureFor(const cg::TextureSlot& slot, const Drawable& drawable, const Frame& frame,
                        GpuAssets& assets, QRhiResourceUpdateBatch& updates)
{
    const auto drawn = drawable.renderTextures.find(slot.name);
    if (drawn != drawable.renderTextures.end() &&
        drawn->second.texture->flags().testFlag(QRhiTexture::CubeMap) ==
            (slot.shape == cg::TextureShape::Cube) &&
        (slot.shape == cg::TextureShape::Cube || slot.shape == cg::TextureShape::Flat))
        return drawn->second;
    if (slot.name == "_LightTexture0" && slot.shape == cg::TextureShape::Flat)
        return {assets.falloff(updates), assets.bilinear()};

    const shaderlab::Property* property = drawable.effect->property(slot.name);
    const Sampling sampling = Sampling::of(drawable.material, slot.name);
    const TexelMeaning meaning{sampling.isData || !holdsColors(property) ? TexelMeaning::AsStored
                               : colorSpaceOf(*drawable.effect, frame.scene) == ColorSpace::Linear
                                   ? TexelMeaning::Linear
                                   : TexelMeaning::Gamma};
    const bool isSet = !imageOf(drawable.material, slot.name).isEmpty();
    if (slot.shape == cg::TextureShape::Cube)
        return cubemapFor(slot.name, isSet, meaning, frame, assets, updates);

    QRhiSampler* sampler = assets.sampler(sampling, slot.shape != cg::TextureShape::Volume);
    const auto own = frame.assets.textures.find(slot.name);
    if (!isSet || own == frame.assets.textures.end())
        return {assets.plain(defaultColor(property), slot.shape, meaning, updates), sampler};
    return {
        assets.texture(own->second, meaning, updates, slot.shape, slicesWanted(drawable.material, slot.name)),
        sampler};
}

} // namespace shaderpot
