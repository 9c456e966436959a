#pragma once

#include "core/assets/cubemap/cubemap.h"

#include <QStringList>
#include <optional>

namespace shaderpot {

/// How a sky is laid out in flat pictures.
enum class Layout { Faces, CrossH, CrossV, StripH, StripV, Grid3x2, Grid2x3, Equirect, Sphere };

/// As the command line and files spell them, in the enumeration's order.
QStringList layoutNames();
QString layoutTitle(Layout layout);

constexpr bool isPanorama(Layout layout)
{
    return layout == Layout::Equirect || layout == Layout::Sphere;
}

/// The one whose proportions a picture has.
Result<Layout> layoutOfShape(QSize size);
/// Columns and rows of faces. A panorama has as much detail in its middle as faces of that share of its size.
QSize gridOf(Layout layout);
/// The column and row of a face, in a layout that is no panorama.
QPoint cellOf(Layout layout, int face);
/// Those of all six.
using Cells = std::array<QPoint, 6>;
Cells usualCells(Layout layout);

/// The cells as they are in the picture. A vertical cross usually has -Z upside down.
Result<std::array<QImage, 6>> cutIntoFaces(const QImage& picture, Layout layout, const Cells& cells);
/// One picture of all six.
Result<QImage> laidOut(const std::array<QImage, 6>& faces, Layout layout, Task& task);

} // namespace shaderpot
