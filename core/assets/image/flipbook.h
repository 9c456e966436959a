#pragma once

#include <QImage>

#include <vector>

// A 3D or array texture comes as one image: a grid of slices, from the top left and row by row, as Unity
// imports it.

namespace shaderpot {

// What every driver offers.
constexpr int maxSlices = 2048;
constexpr int maxVolumeSide = 2048;

/// The columns and rows. `wanted` counts if it is a grid that fits; otherwise a strip of squares is taken for
/// one, and for a volume so is a square that holds a cube.
QSize flipbookGrid(QSize image, QSize wanted, bool isVolume);

std::vector<QImage> slicesOf(const QImage& image, QSize grid);

} // namespace shaderpot
