#pragma once

#include "core/assets/image/import_steps.h"
#include "core/scene/material.h"

namespace shaderpot {

/// The enumerations have Unity's numbers.
struct SamplerSettings {
    /// QRhi has no MirrorOnce. Mirror stands in, which is the same from -1 to 1.
    enum class Wrap { Repeat, Clamp, Mirror, MirrorOnce };
    enum class Filter { Point, Bilinear, Trilinear };

    std::array<Wrap, 3> wrap{};
    Filter filter = Filter::Trilinear;
    bool hasMipmaps = true;

    static SamplerSettings clamping(Filter filter, bool hasMipmaps)
    {
        return {{Wrap::Clamp, Wrap::Clamp, Wrap::Clamp}, filter, hasMipmaps};
    }
    auto operator<=>(const SamplerSettings&) const = default;
};

/// What Unity keeps in an image's .meta file. A material holds the three most usual settings in the numbers
/// named `<texture>_Sampler`, and each other one in a number with Unity's name for it:
/// `<texture>.alphaUsage`.
struct TextureSettings {
    SamplerSettings sampler;
    bool isData = false; ///< Not colours, so never decoded from sRGB.
    enum class Type {
        AsItsProperty = -1,
        Plain = 0,
        NormalMap = 1,
        SingleChannel = 10
    } type = Type::AsItsProperty;
    bool keepsRed = false; ///< Of a single channel, which is otherwise alpha.
    ImportSteps steps;

    enum class CubeMapping { Sphere = 1, Panorama = 2, ByShape = 6 } cubeMapping = CubeMapping::ByShape;
    bool isPrefiltered = false; ///< A cubemap's mipmaps are for ever rougher reflections.

    // These have no effect here, and are kept for exporting.
    float mipBias = 0;
    int anisotropy = 1;

    static TextureSettings of(const Material& material, const std::string& texture);
    /// As they act in `effect`: the type is settled, and `isData` and the packing follow from it.
    static TextureSettings inEffect(const Material& material, const std::string& texture,
                                    const Effect& effect);
    /// Replaces the texture's settings. Only those that differ from the defaults become values.
    void storeIn(Material& material, const std::string& texture) const;
};

/// Whether the Property says that its image holds normals or other data, rather than colours.
bool expectsData(const shaderlab::Property& property);
/// False if the effect reads the texture as an ordinary RGB normal map, with x in red and no use for alpha.
bool readsPackedNormals(const Effect& effect, const std::string& texture);

/// Whether `<texture>.<name>` is a setting.
bool isTextureSettingName(std::string_view name);
/// Removes every `<texture>.<name>`, as those belong to one image.
void forgetImportSettings(Material& material, const std::string& texture);

// Unity stores a swizzle as one byte for each channel, with red in the lowest.
quint32 packedSwizzle(const std::array<Swizzle, 4>& swizzle);
std::array<Swizzle, 4> unpackedSwizzle(quint32 packed);

} // namespace shaderpot
