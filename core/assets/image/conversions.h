#pragma once

#include <QtGlobal>
#include <array>

// Conversions between pixel formats, which are the inner loops of pixels.h. Integers are sRGB-encoded, and
// floats and halves (16-bit floats) are linear. `count` is the number of channel values, four for each pixel.
namespace shaderpot {

/// Lookup tables from 8-bit and 16-bit sRGB values to linear light.
const std::array<float, 256>& byteToLinear();
const std::array<float, 65536>& wordToLinear();

void bytesToFloats(const uchar* bytes, qsizetype count, float* values);
void floatsToBytes(const float* values, qsizetype count, uchar* bytes);
void halvesToFloats(const uchar* halves, qsizetype count, float* values);
/// Returns false if a value was too large for a half, and was clamped to the largest one. NaN and infinity
/// are preserved.
bool floatsToHalves(const float* values, qsizetype count, uchar* halves);

} // namespace shaderpot
