#pragma once

#include "core/base/result.h"

#include <QImage>
#include <glm/vec4.hpp>

// Every image is held in one of four RGBA formats. The two integer formats, of 8 and 16 bits, are
// sRGB-encoded. The two floating-point formats, of 16 and 32 bits, hold linear light. Alpha is always linear,
// and is never premultiplied.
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

/// Whichever of the two formats has the greater range or precision.
QImage::Format widerFormat(QImage::Format a, QImage::Format b);

/// A new image with uninitialised pixels, or an error if there is not enough memory.
Result<QImage> allocateImage(QSize size, QImage::Format format);
/// Like QImage::scanLine(), but without detaching shared data, which is not safe from several threads at
/// once. The caller must be the only user of the image's pixels.
inline uchar* rowOf(QImage& image, int y)
{
    return const_cast<uchar*>(image.constScanLine(y));
}

/// Copies all of `part` into `whole`, which has the same format.
void paste(const QImage& part, QImage& whole, QPoint corner);

// Read and write `count` pixels of one row, from `start`, as linear light. Writing clamps to the range of the
// image's format.
void readPixels(const QImage& image, QPoint start, int count, glm::vec4* pixels);
void writePixels(QImage& image, QPoint start, int count, const glm::vec4* pixels);

// Read and write a row's stored values, without sRGB decoding or encoding. Integers are scaled to the range
// from 0 to 1.
void readStoredRow(const QImage& image, int y, glm::vec4* pixels);
void writeStoredRow(QImage& image, int y, const glm::vec4* pixels);

/// How linear light is brought into the range of a screen.
struct Grading {
    float exposure = 0; ///< In stops.
    bool mapsTones = false;

    bool operator==(const Grading&) const = default;
};

/// The tone curve: it compresses highlights smoothly towards white, and leaves darker colours unchanged.
/// Output.shader has the same curve.
glm::vec4 toneMapped(glm::vec4 light);

/// Converts to another format, with grading. If there is nothing to change, the result shares its pixels with
/// `image`.
QImage converted(const QImage& image, QImage::Format format, Grading grading = {});
/// Converts to 8 bits for display, with tone mapping if the image is HDR.
QImage forScreen(const QImage& image);
/// Converts to halves for a GPU texture: as linear light if `isLinear`, and otherwise sRGB-encoded, with the
/// curve extended above 1. The CPU does this because Qt 6.4 has no sRGB textures on OpenGL.
QImage toHalfTexels(const QImage& image, bool isLinear, float exposure);

/// The largest value of any colour channel, in linear light.
float brightestIn(const QImage& image);

/// Replaces each NaN with the mean of the neighbouring pixels, and each infinity with their maximum. That is
/// slow, so after a quarter of a million pixels the rest are set to black. Returns the number of pixels
/// repaired.
qint64 repairNonFinite(QImage& image);

} // namespace shaderpot
