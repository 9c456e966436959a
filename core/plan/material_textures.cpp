#include "core/plan/material_textures.h"

#include "core/assets/cubemap/cubemap.h"
#include "core/assets/image/flipbook.h"
#include "core/assets/image/pixels.h"
#include "core/base/ascii.h"
#include "core/scene/look.h"

namespace shaderpot {

using lang::TextureShape;

namespace {

/// What the shader should get for an image's pixels.
struct WantedTexels {
    std::optional<ColorSpace> space; ///< Empty for data, which is passed on as it is stored.
    float exposure = 0;
};

/// For a texture of `layers` slices or faces, each with this format and size.
TexelConversion conversionFor(QImage::Format format, QSize size, qint64 layers, WantedTexels wanted,
                              const DeviceTraits& device)
{
    TexelConversion conversion{.isLinear = wanted.space ? wanted.space == ColorSpace::Linear : isHdr(format),
                               .exposure = wanted.exposure};
    conversion.needsHalves = format != byteFormat || conversion.isLinear || conversion.exposure != 0;
    const auto isTooLarge = [&](QSize level) {
        const qint64 bytes = layers * level.width() * level.height() * (conversion.needsHalves ? 8 : 4);
        return std::max(level.width(), level.height()) > device.maxTextureSide || bytes > maxTextureBytes;
    };
    const int lastLevel = mipmapCount(size) - 1;
    while (conversion.firstLevel < lastLevel && isTooLarge(mipmapSize(size, conversion.firstLevel)))
        ++conversion.firstLevel;
    return conversion;
}

ChosenTexture imageTexture(const std::shared_ptr<const Mipmaps>& image, TextureShape shape,
                           const TextureSettings& settings, WantedTexels wanted, const DeviceTraits& device)
{
    const QImage& whole = image->front();
    const bool isVolume = shape == TextureShape::Volume;
    const QSize grid =
        shape == TextureShape::Flat ? QSize(1, 1) : flipbookGrid(whole.size(), settings.slices, isVolume);
    const QSize slice(whole.width() / grid.width(), whole.height() / grid.height());
    const TexelConversion conversion =
        conversionFor(whole.format(), slice, qint64(grid.width()) * grid.height(), wanted, device);
    SamplerSettings sampler = settings.sampler;
    sampler.hasMipmaps &= !isVolume;
    return {ImageTexture{image, shape, grid, conversion}, sampler, mipmapSize(slice, conversion.firstLevel)};
}

ChosenTexture cubemapTexture(const std::shared_ptr<const Cubemap>& cubemap, const TextureSettings& settings,
                             WantedTexels wanted, const SceneEnvironment& environment,
                             const DeviceTraits& device)
{
    if (cubemap == environment.cubemap || cubemap == environment.glossy)
        wanted.exposure = environment.exposure;
    const QSize face(cubemap->size(), cubemap->size());
    const TexelConversion conversion = conversionFor(cubemap->format(), face, 6, wanted, device);
    return {CubemapTexture{cubemap, conversion}, settings.cubemapSampler(),
            mipmapSize(face, conversion.firstLevel)};
}

/// The colour of Unity's built-in texture that the Property names as its default. Grey stands in for any
/// other name, and for a texture without a Property.
QRgb defaultColor(const Effect& effect, const std::string& texture)
{
    const shaderlab::Property* property = effect.property(texture);
    const std::string name = property ? ascii::upper(property->defaultTexture) : "";
    if (name == "WHITE")
        return qRgba(255, 255, 255, 255);
    if (name == "BLACK")
        return qRgba(0, 0, 0, 0);
    if (name == "RED")
        return qRgba(255, 0, 0, 0);
    if (name == "BUMP")
        return readsPackedNormals(effect, texture) ? qRgba(255, 128, 128, 128) : qRgba(128, 128, 255, 255);
    return qRgba(128, 128, 128, 128);
}

/// A point light's falloff, by its squared distance over its squared range. The curve is the same as that of
/// shaderpot_Falloff in our includes.
Mipmaps makeFalloffImage()
{
    constexpr int width = 1024;
    std::vector<glm::vec4> row(width);
    for (int x = 0; x < width; ++x) {
        const float squared = float(x) / (width - 1);
        row[x] = glm::vec4(std::min((1 - squared) / 0.36f, 1.f) / (1 + 25 * squared));
    }
    QImage image(width, 1, halfFormat);
    writePixels(image, {}, width, row.data());
    return completed({image});
}

/// Null unless the material names an image for this texture, and that has been loaded.
template <typename Loaded>
typename Loaded::mapped_type ownImage(const Loaded& loaded, const Material& values, const std::string& name)
{
    const auto found = loaded.find(name);
    return found == loaded.end() || imageOf(values, name).isEmpty() ? nullptr : found->second;
}

} // namespace

ChosenTexture chooseTexture(const lang::TextureSlot& slot, const SceneMaterial& material, bool isSky,
                            const DrawnInputs& drawn, const Scene& scene, PlanBuilder& builder)
{
    if (slot.shape == TextureShape::Flat) {
        if (const auto found = drawn.byName.find(slot.name); found != drawn.byName.end())
            return {found->second.texture, found->second.sampler,
                    builder.layoutOf(found->second.texture).size};
        if (slot.name == "_LightTexture0")
            return imageTexture(builder.builtIns.image(makeFalloffImage), slot.shape,
                                {.sampler = bilinearSampler}, {}, builder.device);
    }

    const Effect& effect = *material.effect;
    const TextureSettings settings = settingsOf(material.values, slot.name).resolvedFor(effect, slot.name);
    WantedTexels wanted;
    if (!settings.isData)
        wanted.space = colorSpaceOf(effect, scene.colorSpace);

    if (slot.shape != TextureShape::Cube) {
        const auto own = ownImage(material.images.textures, material.values, slot.name);
        return imageTexture(own ? own : builder.builtIns.plainImage(defaultColor(effect, slot.name)),
                            slot.shape, settings, wanted, builder.device);
    }

    const SceneEnvironment& environment = scene.environment;
    if (const auto own = ownImage(material.images.cubemaps, material.values, slot.name))
        return cubemapTexture(own, settings, wanted, environment, builder.device);
    const bool isGlossy = isGlossyReflection(slot.name);
    if (const std::optional<TextureId> live = isGlossy ? drawn.glossyReflection : drawn.reflection;
        live && !isSky)
        return {*live, cubeSampler, builder.layoutOf(*live).size};
    // A window's first pictures do not wait for the environment to be prefiltered.
    return cubemapTexture(isGlossy && environment.glossy ? environment.glossy : environment.cubemap, settings,
                          wanted, environment, builder.device);
}

} // namespace shaderpot
