#include "core/gpu/bound_textures.h"

#include "core/base/ascii.h"
#include "core/gpu/gpu_assets.h"
#include "core/scene/look.h"

namespace shaderpot {

namespace {

/// Unity's built-in default textures; grey stands in for any other name, and for a missing Property.
QRgb defaultColor(const shaderlab::Property* property, const Effect& effect)
{
    static const std::map<std::string, QRgb> colors = {{"WHITE", qRgba(255, 255, 255, 255)},
                                                       {"BLACK", qRgba(0, 0, 0, 0)},
                                                       {"BUMP", qRgba(128, 128, 255, 255)},
                                                       {"RED", qRgba(255, 0, 0, 0)}};
    const std::string name = property ? ascii::upper(property->defaultTexture) : "";
    if (name == "BUMP" && readsPackedNormals(effect, property->name))
        return qRgba(255, 128, 128, 128);
    const auto found = colors.find(name);
    return found == colors.end() ? qRgba(128, 128, 128, 128) : found->second;
}

QRhiTexture* cubemapFor(const std::string& name, bool isSet, TexelMeaning meaning, const Frame& frame,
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
    return assets.cubemap(cubemap, meaning, updates);
}

} // namespace

BoundTexture textureFor(const lang::TextureSlot& slot, const Drawable& drawable, const Frame& frame,
                        GpuAssets& assets, QRhiResourceUpdateBatch& updates)
{
    const auto drawn = drawable.renderTextures.find(slot.name);
    if (drawn != drawable.renderTextures.end() &&
        drawn->second.texture->flags().testFlag(QRhiTexture::CubeMap) ==
            (slot.shape == lang::TextureShape::Cube) &&
        (slot.shape == lang::TextureShape::Cube || slot.shape == lang::TextureShape::Flat))
        return drawn->second;
    if (slot.name == "_LightTexture0" && slot.shape == lang::TextureShape::Flat)
        return {assets.falloff(updates), assets.bilinear()};

    const shaderlab::Property* property = drawable.effect->property(slot.name);
    TextureSettings settings = TextureSettings::inEffect(drawable.material, slot.name, *drawable.effect);
    const bool isSet = !imageOf(drawable.material, slot.name).isEmpty();
    const TexelMeaning meaning{settings.isData ? TexelMeaning::AsStored
                               : colorSpaceOf(*drawable.effect, frame.scene) == ColorSpace::Linear
                                   ? TexelMeaning::Linear
                                   : TexelMeaning::Gamma};
    if (slot.shape == lang::TextureShape::Cube) {
        // `_Sampler` sets no filter for a cubemap, and stored looks may have any there.
        const bool hasFilter = drawable.material.contains(slot.name + ".filterMode");
        const auto filter = hasFilter ? settings.sampler.filter : SamplerSettings::Filter::Trilinear;
        return {cubemapFor(slot.name, isSet, meaning, frame, assets, updates),
                assets.sampler(SamplerSettings::clamping(filter, settings.sampler.hasMipmaps))};
    }

    settings.sampler.hasMipmaps &= slot.shape != lang::TextureShape::Volume;
    QRhiSampler* sampler = assets.sampler(settings.sampler);
    const auto own = frame.assets.textures.find(slot.name);
    if (!isSet || own == frame.assets.textures.end())
        return {assets.plain(defaultColor(property, *drawable.effect), slot.shape, meaning, updates),
                sampler};
    return {
        assets.texture(own->second, meaning, updates, slot.shape, slicesWanted(drawable.material, slot.name)),
        sampler};
}

} // namespace shaderpot
