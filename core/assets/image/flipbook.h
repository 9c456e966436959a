#pragma once

#include <QImage>

#include <vector>

// A flipbook is one image that holds the slices of a 3D texture or a texture array in a grid, row by row from
// the top left. Unity imports such textures in this form.

namespace shaderpot {

// Limits that every graphics driver supports.
constexpr int maxSlices = 2048;
constexpr int maxVolumeSide = 2048;

/// The numbers of columns and rows of slices. `wanted` is used unless it is empty. Otherwise the grid is
/// guessed: an image that is a strip of squares is cut into those, and for a volume, a square image of side
/// n^3 is cut into n x n slices.
QSize flipbookGrid(QSize image, QSize wanted, bool isVolume);

std::vector<QImage> slicesOf(const QImage& image, QSize grid);

} // namespace shaderpot
