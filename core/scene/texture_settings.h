#pragma once

#include "core/assets/image/import_steps.h"

#include <QSize>
#include <string>

namespace shaderpot {

struct Effect;
namespace shaderlab {
struct Property;
}

/// How a texture is sampled. The enumerations have the same numbers as Unity's.
struct SamplerSettings {
    /// MirrorOnce is drawn as Mirror, which gives the same result for coordinates from -1 to 1.
    enum class Wrap { Repeat, Clamp, Mirror, MirrorOnce };
    enum class Filter { Point, Bilinear, Trilinear };

    std::array<Wrap, 3> wrap{}; ///< Along u, v and w.
    Filter filter = Filter::Trilinear;
    bool hasMipmaps = true;

    static constexpr SamplerSettings clamping(Filter filter, bool hasMipmaps)
    {
        return {{Wrap::Clamp, Wrap::Clamp, Wrap::Clamp}, filter, hasMipmaps};
    }
    auto operator<=>(const SamplerSettings&) const = default;
};

/// The most columns, or rows, that TextureSettings::slices may ask for.
constexpr int maxSlicesAcross = 10'000;

/// How an image file becomes a texture, and how that is sampled. Unity keeps the same in a .meta file.
struct TextureSettings {
    /// The numbers are those of Unity's TextureImporterType. AsItsProperty leaves the choice to the
    /// attributes and the default of the texture's Property.
    enum class Type { AsItsProperty = -1, Plain = 0, NormalMap = 1, SingleChannel = 10 };
    /// How one image is wrapped into a cubemap. ByShape tells that from its width and height.
    enum class CubeMapping { Sphere = 1, Panorama = 2, ByShape = 6 };

    SamplerSettings sampler;
    /// The columns and rows into which the image of a 3D or array texture is cut. If either is 0, they are
    /// guessed from the image's shape.
    QSize slices{0, 0};
    bool isData = false; ///< The texels are not colours, so they are never decoded from sRGB.
    Type type = Type::AsItsProperty;
    bool keepsRed = false; ///< A single-channel texture keeps red instead of alpha.
    ImportSteps steps;

    CubeMapping cubeMapping = CubeMapping::ByShape;
    bool isPrefiltered = false; ///< A cubemap's mip levels hold ever rougher reflections.
    /// Stored looks may have a point filter that never applied to their cubemaps, so for a cubemap it counts
    /// only together with this.
    bool allowsPointFilterOnCubemap = false;

    // These two have no effect here. They are kept for exporting to Unity.
    float mipBias = 0;
    int anisotropy = 1;

    /// The settings as they act on `texture` in `effect`. The type is no longer AsItsProperty, and `isData`
    /// and the packing of the channels follow from it.
    TextureSettings resolvedFor(const Effect& effect, const std::string& texture) const;
    /// What carries over to another image: the wrap mode, point filtering, `isData` and the slices.
    TextureSettings withoutImportSettings() const;
    /// The sampler for a cubemap, which always clamps.
    SamplerSettings cubemapSampler() const;

    bool operator==(const TextureSettings&) const = default;
};

/// Whether the Property says that its image holds normals or other data, rather than colours.
bool expectsData(const shaderlab::Property& property);
/// Whether the effect reads the texture as Unity packs normal maps, with x in alpha. Otherwise it reads an
/// ordinary RGB normal map.
bool readsPackedNormals(const Effect& effect, const std::string& texture);

// Unity stores a swizzle as one byte for each channel, with red in the lowest.
quint32 packedSwizzle(const std::array<Swizzle, 4>& swizzle);
std::array<Swizzle, 4> unpackedSwizzle(quint32 packed);

} // namespace shaderpot
