#pragma once

#include <QtGlobal>
#include <array>

// The inner loops of pixels.h. `count` is of channels, four to a pixel.
namespace shaderpot {

const std::array<float, 256>& byteToLinear();
const std::array<float, 65536>& wordToLinear();

void bytesToFloats(const uchar* bytes, qsizetype count, float* values);
void floatsToBytes(const float* values, qsizetype count, uchar* bytes);
void halvesToFloats(const uchar* halves, qsizetype count, float* values);
/// What is too large for a half becomes the largest, and then this returns false. NaN and infinity stay.
bool floatsToHalves(const float* values, qsizetype count, uchar* halves);

} // namespace shaderpot
