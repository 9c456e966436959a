#pragma once

#include "core/assets/cubemap/cubemap.h"

#include <QStringList>
#include <optional>

namespace shaderpot {

/// How a sky is stored in flat pictures: as six separate faces, as a grid of faces in one picture, or as a
/// panorama.
enum class Layout { Faces, CrossH, CrossV, StripH, StripV, Grid3x2, Grid2x3, Equirect, Sphere };

/// The layouts' names on the command line and in files, in the order of the enumeration.
QStringList layoutNames();
QString layoutTitle(Layout layout);

constexpr bool isPanorama(Layout layout)
{
    return layout == Layout::Equirect || layout == Layout::Sphere;
}

/// Guesses a picture's layout from its aspect ratio.
Result<Layout> layoutOfShape(QSize size);
/// The layout's size in faces, as columns and rows. For a panorama, this is its size in faces that have the
/// same detail as its centre.
QSize gridOf(Layout layout);
/// The column and row of a face. The layout must not be a panorama.
QPoint cellOf(Layout layout, int face);
/// The column and row of each of the six faces.
using Cells = std::array<QPoint, 6>;
Cells usualCells(Layout layout);

/// Copies the given cells out of the picture, without turning them, although a vertical cross usually has -Z
/// upside down.
Result<std::array<QImage, 6>> cutIntoFaces(const QImage& picture, Layout layout, const Cells& cells);
/// Draws the six faces into one picture with the given layout.
Result<QImage> laidOut(const std::array<QImage, 6>& faces, Layout layout, Task& task);

} // namespace shaderpot
