#pragma once

#include <QtGlobal>

// The inner loops of resizing and decoding, in the processor's widest vectors.
namespace shaderpot {

/// Weighs each four pixels 1, 3, 3, 1, in steps of two. `wide` has 2 * `pixels` + 2 of them, of four floats
/// each.
void halveRow(const float* wide, qsizetype pixels, float* narrow);
void addScaled(const float* values, float scale, qsizetype count, float* sums);

/// From blue, green and red, to red, green, blue and 255.
void widenBgr(const uchar* texels, qsizetype count, uchar* pixels);
/// Undoes what OpenEXR does before it deflates: the bytes were split into even and odd, and then differenced.
/// `differences` is overwritten.
void undoExrPredictor(uchar* differences, qsizetype count, uchar* bytes);

} // namespace shaderpot
