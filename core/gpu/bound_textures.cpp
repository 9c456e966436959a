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
    const SceneAssets& loaded = frame.content.assets;
    const auto own = isSet ? loaded.images.cubemaps.find(name) : loaded.images.cubemaps.end();
    const bool isGlossy = isGlossyReflection(name) && loaded.glossyEnvironment;
    const auto& cubemap = own != loaded.images.cubemaps.end() ? own->second
                          : isGlossy                          ? loaded.glossyEnvironment
                                                              : loaded.environment;
    if (cubemap == loaded.environment || cubemap == loaded.glossyEnvironment)
        meaning.exposure = frame.content.settings.exposure;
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
    TextureSettings settings =
        settingsOf(drawable.material, slot.name).resolvedFor(*drawable.effect, slot.name);
    const bool isSet = !imageOf(drawable.material, slot.name).isEmpty();
    const TexelMeaning meaning{settings.isData ? TexelMeaning::AsStored
                               : colorSpaceOf(*drawable.effect, frame.content.settings.colorSpace) ==
                                       ColorSpace::Linear
                                   ? TexelMeaning::Linear
                                   : TexelMeaning::Gamma};
    if (slot.shape == lang::TextureShape::Cube) {
        return {cubemapFor(slot.name, isSet, meaning, frame, assets, updates),
                assets.sampler(settings.cubemapSampler())};
    }

    settings.sampler.hasMipmaps &= slot.shape != lang::TextureShape::Volume;
    QRhiSampler* sampler = assets.sampler(settings.sampler);
    const auto own = frame.content.assets.images.textures.find(slot.name);
    if (!isSet || own == frame.content.assets.images.textures.end())
        return {assets.plain(defaultColor(property, *drawable.effect), slot.shape, meaning, updates),
                sampler};
    return {assets.texture(own->second, meaning, updates, slot.shape, settings.slices), sampler};
}

} // namespace shaderpot
