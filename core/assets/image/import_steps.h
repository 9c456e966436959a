#pragma once

#include "core/assets/image/mipmaps.h"

#include <array>

// What Unity's texture importer does to an image's pixels. The enumerations have Unity's numbers.
namespace shaderpot {

enum class Swizzle { R, G, B, A, OneMinusR, OneMinusG, OneMinusB, OneMinusA, Zero, One };

/// In the order in which they happen. The defaults change nothing.
struct ImportSteps {
    enum class Alpha { None, FromInput, FromGrey } alpha = Alpha::FromInput;
    /// Clear pixels take the colour of the nearest one that is not, so that filtering leaves no dark fringe.
    bool spreadsColor = false;

    enum class PowerOfTwo { Any, Nearest, Larger, Smaller } powerOfTwo = PowerOfTwo::Any;
    int maxSide = 0; ///< 0 for no limit.

    bool makesNormalsFromHeights = false;
    float heightScale = 0.25f;
    bool smoothsHeights = false; ///< With a Sobel filter.
    bool heightsRepeat = true;   ///< Otherwise the border has no neighbours on the far side.

    bool flipsGreen = false;
    std::array<Swizzle, 4> swizzle{Swizzle::R, Swizzle::G, Swizzle::B, Swizzle::A};
    enum class Packing {
        AsItIs,
        NormalMap,             ///< (1, y, y, x), which Unity calls DXT5nm.
        NormalMapUnlessPacked, ///< For an image that may have its x in alpha already.
        OnlyAlpha,
        OnlyRed,
    } packing = Packing::AsItIs;

    bool operator==(const ImportSteps&) const = default;
};

QSize importedSize(QSize size, const ImportSteps& steps);
/// The image's own mipmaps are kept, unless its size changes or normals are made from it.
Mipmaps imported(Mipmaps levels, const ImportSteps& steps);

/// Whether this normal map has its x in alpha, with nothing of its own in red.
bool isPackedNormalMap(const QImage& image);

} // namespace shaderpot
