#pragma once

#include "core/base/result.h"

#include <QImage>
#include <glm/vec4.hpp>

// Images are held in one of four formats. The two of integers are sRGB, as a screen shows them; the two of
// floats are linear light. Alpha is linear, and never multiplied in.
namespace shaderpot {

constexpr QImage::Format byteFormat = QImage::Format_RGBA8888;
constexpr QImage::Format wordFormat = QImage::Format_RGBA64;
constexpr QImage::Format halfFormat = QImage::Format_RGBA16FPx4;
constexpr QImage::Format floatFormat = QImage::Format_RGBA32FPx4;

constexpr float maxHalf = 65504;

constexpr bool isHdr(QImage::Format format)
{
    return format == halfFormat || format == floatFormat;
}

/// The one that can hold the other.
QImage::Format widerFormat(QImage::Format a, QImage::Format b);

/// Its pixels are not set.
Result<QImage> allocateImage(QSize size, QImage::Format format);
/// scanLine() without its check for sharing, which threads may not run at once. No one else may be using the
/// pixels.
inline uchar* rowOf(QImage& image, int y)
{
    return const_cast<uchar*>(image.constScanLine(y));
}

/// Copies all of `part` into `whole`, which has the same format.
void paste(const QImage& part, QImage& whole, QPoint corner);

// `count` pixels from `start`, as linear light. Writing clips to what the format holds.
void readPixels(const QImage& image, QPoint start, int count, glm::vec4* pixels);
void writePixels(QImage& image, QPoint start, int count, const glm::vec4* pixels);

// A row as the numbers that it stores, from 0 to 1 in an image of integers. Nothing is decoded.
void readStoredRow(const QImage& image, int y, glm::vec4* pixels);
void writeStoredRow(QImage& image, int y, const glm::vec4* pixels);

/// How linear light is brought into the range of a screen.
struct Grading {
    float exposure = 0; ///< In stops.
    bool mapsTones = false;

    bool operator==(const Grading&) const = default;
};

/// Leaves all but highlights alone, and rolls those off towards white. Output.shader has the same curve.
glm::vec4 toneMapped(glm::vec4 light);

/// Shares `image` if there is nothing to change.
QImage converted(const QImage& image, QImage::Format format, Grading grading = {});
/// In 8 bits, with tone mapping if it is HDR.
QImage forScreen(const QImage& image);
/// Halves for a texture: linear light, or else sRGB with its curve carried on past 1. Qt 6.4 has no sRGB
/// textures on OpenGL.
QImage toHalfTexels(const QImage& image, bool isLinear, float exposure);

/// The largest value of any colour channel, in linear light.
float brightestIn(const QImage& image);

/// Gives each NaN the mean of its neighbours, and each infinity their maximum. After the first quarter of a
/// million, they become black instead. Returns how many pixels had one.
qint64 repairNonFinite(QImage& image);

} // namespace shaderpot
