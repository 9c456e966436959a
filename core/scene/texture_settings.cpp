#include "core/scene/texture_settings.h"

#include "core/base/ascii.h"
#include "core/effect/effect.h"

namespace shaderpot {

using Filter = SamplerSettings::Filter;
using Wrap = SamplerSettings::Wrap;
using Packing = ImportSteps::Packing;

TextureSettings TextureSettings::resolvedFor(const Effect& effect, const std::string& texture) const
{
    TextureSettings resolved = *this;
    resolved.steps.heightsRepeat = sampler.wrap[0] == Wrap::Repeat;
    const shaderlab::Property* property = type == Type::AsItsProperty ? effect.property(texture) : nullptr;
    if (type == Type::NormalMap) {
        resolved.steps.packing = Packing::NormalMap;
    } else if (type == Type::SingleChannel) {
        resolved.steps.packing = keepsRed ? Packing::OnlyRed : Packing::OnlyAlpha;
    } else if (property && property->holdsNormals() && property->type != shaderlab::PropertyType::Cube &&
               readsPackedNormals(effect, texture)) {
        resolved.type = Type::NormalMap;
        resolved.steps.packing = Packing::NormalMapUnlessPacked;
    } else {
        resolved.type = Type::Plain;
        resolved.isData |= property && expectsData(*property);
    }
    resolved.isData |= resolved.type != Type::Plain || steps.makesNormalsFromHeights;
    return resolved;
}

TextureSettings TextureSettings::withoutImportSettings() const
{
    const Wrap wrap = std::min(sampler.wrap[0], Wrap::Mirror);
    const Filter filter = sampler.filter == Filter::Point ? Filter::Point : Filter::Trilinear;
    return {.sampler = {{wrap, wrap, wrap}, filter}, .slices = slices, .isData = isData};
}

SamplerSettings TextureSettings::cubemapSampler() const
{
    const bool ignoresFilter = sampler.filter == Filter::Point && !allowsPointFilterOnCubemap;
    return SamplerSettings::clamping(ignoresFilter ? Filter::Trilinear : sampler.filter, sampler.hasMipmaps);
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
