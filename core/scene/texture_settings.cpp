#include "core/scene/texture_settings.h"

#include "core/base/ascii.h"
#include "core/effect/effect.h"

namespace shaderpot {

namespace {

using Filter = SamplerSettings::Filter;
using Wrap = SamplerSettings::Wrap;
using Packing = ImportSteps::Packing;

/// The one list of the settings that are values of their own: `visit(name, member, lowest, highest)`.
void forEachSetting(auto& settings, const auto& visit)
{
    visit("wrapU", settings.sampler.wrap[0], 0, 3);
    visit("wrapV", settings.sampler.wrap[1], 0, 3);
    visit("wrapW", settings.sampler.wrap[2], 0, 3);
    visit("filterMode", settings.sampler.filter, 0, 2);
    visit("enableMipMap", settings.sampler.hasMipmaps, 0, 1);
    visit("mipBias", settings.mipBias, -16, 16);
    visit("aniso", settings.anisotropy, 0, 16);
    visit("textureType", settings.type, -1, 10);
    visit("singleChannelComponent", settings.keepsRed, 0, 1);
    visit("generateCubemap", settings.cubeMapping, 0, 6);
    visit("cubemapConvolution", settings.isPrefiltered, 0, 1);
    auto& steps = settings.steps;
    visit("alphaUsage", steps.alpha, 0, 2);
    visit("alphaIsTransparency", steps.spreadsColor, 0, 1);
    visit("nPOTScale", steps.powerOfTwo, 0, 3);
    visit("maxTextureSize", steps.maxSide, 0, 16384);
    visit("convertToNormalMap", steps.makesNormalsFromHeights, 0, 1);
    visit("heightScale", steps.heightScale, -100, 100);
    visit("normalMapFilter", steps.smoothsHeights, 0, 1);
    visit("flipGreenChannel", steps.flipsGreen, 0, 1);
    visit("swizzleR", steps.swizzle[0], 0, 9);
    visit("swizzleG", steps.swizzle[1], 0, 9);
    visit("swizzleB", steps.swizzle[2], 0, 9);
    visit("swizzleA", steps.swizzle[3], 0, 9);
}

template <typename Member>
float asNumber(Member member)
{
    if constexpr (std::is_enum_v<Member>)
        return float(int(member));
    else
        return float(member);
}

template <typename Member>
void assignNumber(Member& member, float number)
{
    if constexpr (std::is_same_v<Member, float>)
        member = number;
    else
        member = Member(int(number));
}

TextureSettings settingsOf(Sampling sampling)
{
    const auto wrap = Wrap(sampling.wrap);
    return {{{wrap, wrap, wrap}, sampling.isPoint ? Filter::Point : Filter::Trilinear}, sampling.isData};
}

} // namespace

TextureSettings TextureSettings::of(const Material& material, const std::string& texture)
{
    TextureSettings settings = settingsOf(Sampling::of(material, texture));
    const std::string prefix = texture + '.';
    for (auto value = material.lower_bound(prefix);
         value != material.end() && value->first.starts_with(prefix); ++value) {
        const glm::vec4* numbers = std::get_if<glm::vec4>(&value->second);
        forEachSetting(settings, [&](std::string_view name, auto& member, float lowest, float highest) {
            if (numbers && std::string_view(value->first).substr(prefix.size()) == name)
                assignNumber(member, std::clamp(numbers->x, lowest, highest));
        });
    }
    return settings;
}

TextureSettings TextureSettings::inEffect(const Material& material, const std::string& texture,
                                          const Effect& effect)
{
    TextureSettings settings = of(material, texture);
    ImportSteps& steps = settings.steps;
    steps.heightsRepeat = settings.sampler.wrap[0] == Wrap::Repeat;
    const shaderlab::Property* property = effect.property(texture);
    if (settings.type == Type::NormalMap) {
        steps.packing = Packing::NormalMap;
    } else if (settings.type == Type::SingleChannel) {
        steps.packing = settings.keepsRed ? Packing::OnlyRed : Packing::OnlyAlpha;
    } else if (settings.type == Type::AsItsProperty && property && property->holdsNormals() &&
               property->type != shaderlab::PropertyType::Cube && readsPackedNormals(effect, texture)) {
        settings.type = Type::NormalMap;
        steps.packing = Packing::NormalMapUnlessPacked;
    } else {
        settings.isData |= settings.type == Type::AsItsProperty && property && expectsData(*property);
        settings.type = Type::Plain;
    }
    settings.isData |= settings.type != Type::Plain || steps.makesNormalsFromHeights;
    return settings;
}

void TextureSettings::storeIn(Material& material, const std::string& texture) const
{
    const Sampling sampling{Sampling::Wrap(std::min(sampler.wrap[0], Wrap::Mirror)),
                            sampler.filter == Filter::Point, isData};
    forgetImportSettings(material, texture);
    material.erase(texture + samplerSuffix);
    if (sampling.numbers() != Sampling().numbers())
        material[texture + samplerSuffix] = sampling.numbers();

    std::map<std::string_view, float> implied;
    const TextureSettings plain = settingsOf(sampling);
    forEachSetting(
        plain, [&](std::string_view name, auto member, float, float) { implied[name] = asNumber(member); });
    forEachSetting(*this, [&](const char* name, auto member, float, float) {
        if (asNumber(member) != implied.at(name))
            material[texture + '.' + name] = glm::vec4(asNumber(member), 0, 0, 0);
    });
}

bool expectsData(const shaderlab::Property& property)
{
    return property.holdsNormals() ||
           ascii::isOneOfAnyCase(property.defaultTexture, {"linearGrey", "linearGray"});
}

bool readsPackedNormals(const Effect& effect, const std::string& texture)
{
    unsigned channels = 0;
    for (const EffectPass& pass : effect.passes) {
        for (const EffectStage* stage : pass.stages()) {
            for (const lang::TextureSlot& slot : stage->code.textures)
                channels |= slot.name == texture ? slot.channels : 0;
        }
    }
    constexpr unsigned redOrBlue = 0b0101;
    constexpr unsigned alpha = 0b1000;
    return channels & alpha || !(channels & redOrBlue);
}

bool isTextureSettingName(std::string_view name)
{
    bool isKnown = false;
    const TextureSettings any;
    forEachSetting(any, [&](std::string_view each, auto, float, float) { isKnown |= each == name; });
    return isKnown;
}

void forgetImportSettings(Material& material, const std::string& texture)
{
    std::erase_if(material,
                  [prefix = texture + '.'](const auto& value) { return value.first.starts_with(prefix); });
}

quint32 packedSwizzle(const std::array<Swizzle, 4>& swizzle)
{
    quint32 packed = 0;
    for (int c = 0; c < 4; ++c)
        packed |= quint32(swizzle[c]) << 8 * c;
    return packed;
}

std::array<Swizzle, 4> unpackedSwizzle(quint32 packed)
{
    std::array<Swizzle, 4> swizzle{};
    for (int c = 0; c < 4; ++c)
        swizzle[c] = std::min(Swizzle(packed >> 8 * c & 0xff), Swizzle::One);
    return swizzle;
}

} // namespace shaderpot
