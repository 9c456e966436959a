#pragma once

#include <QtGlobal>

// The inner loops of resizing and decoding, which use the widest SIMD instructions that the processor has.
namespace shaderpot {

/// Halves a row of RGBA floats with the filter (1, 3, 3, 1) / 8. `narrow` gets `pixels` pixels, and `wide`
/// must have 2 * `pixels` + 2.
void halveRow(const float* wide, qsizetype pixels, float* narrow);
void addScaled(const float* values, float scale, qsizetype count, float* sums);

/// Converts `count` BGR pixels to opaque RGBA.
void widenBgr(const uchar* texels, qsizetype count, uchar* pixels);
/// Reverses OpenEXR's preparation for ZIP compression, which separates the even bytes from the odd ones and
/// then stores the differences between neighbours. `differences` is overwritten.
void undoExrPredictor(uchar* differences, qsizetype count, uchar* bytes);

} // namespace shaderpot
