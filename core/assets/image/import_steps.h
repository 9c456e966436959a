#pragma once

#include "core/assets/image/mipmaps.h"

#include <array>

// What Unity's texture importer does to an image's pixels. The enumerations have Unity's numbers.
namespace shaderpot {

enum class Swizzle { R, G, B, A, OneMinusR, OneMinusG, OneMinusB, OneMinusA, Zero, One };

/// The import settings that change pixels, in the order in which they are applied. The defaults change
/// nothing.
struct ImportSteps {
    enum class Alpha { None, FromInput, FromGrey } alpha = Alpha::FromInput;
    /// Gives each fully transparent pixel the colour of the nearest visible one, so that filtering leaves no
    /// dark fringe.
    bool spreadsColor = false;

    enum class PowerOfTwo { Any, Nearest, Larger, Smaller } powerOfTwo = PowerOfTwo::Any;
    int maxSide = 0; ///< 0 for no limit.

    bool makesNormalsFromHeights = false;
    float heightScale = 0.25f;
    bool smoothsHeights = false; ///< Takes the heights' gradient with a Sobel filter.
    bool heightsRepeat = true;   ///< Whether the height map wraps around at its edges, or is clamped.

    bool flipsGreen = false;
    std::array<Swizzle, 4> swizzle{Swizzle::R, Swizzle::G, Swizzle::B, Swizzle::A};
    enum class Packing {
        AsItIs,
        NormalMap,             ///< (1, y, y, x), which Unity calls DXT5nm.
        NormalMapUnlessPacked, ///< As NormalMap, unless the image already has its x in alpha.
        OnlyAlpha,
        OnlyRed,
    } packing = Packing::AsItIs;

    bool operator==(const ImportSteps&) const = default;
};

QSize importedSize(QSize size, const ImportSteps& steps);
/// Applies the steps to every mip level. If the size changes, or normals are made from heights, only the
/// first level is kept.
Mipmaps imported(Mipmaps levels, const ImportSteps& steps);

/// Guesses whether a normal map is already packed as DXT5nm: x is in alpha, and red holds no data of its own.
bool isPackedNormalMap(const QImage& image);

} // namespace shaderpot
