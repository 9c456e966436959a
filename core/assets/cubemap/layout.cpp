#include "core/assets/cubemap/layout.h"

#include "core/assets/cubemap/projection.h"
#include "core/assets/image/flip.h"
#include "core/assets/image/memory.h"
#include "core/assets/image/pixels.h"

#include <QCoreApplication>

namespace shaderpot {

namespace {

struct Description {
    const char* name;
    const char* title;
    QSize grid;
    std::array<QPoint, 6> cells;
};

constexpr Description descriptions[] = {
    {"faces", QT_TRANSLATE_NOOP("Layout", "Six images"), {1, 1}, {}},
    {"cross-h",
     QT_TRANSLATE_NOOP("Layout", "Horizontal cross"),
     {4, 3},
     {{{2, 1}, {0, 1}, {1, 0}, {1, 2}, {1, 1}, {3, 1}}}},
    {"cross-v",
     QT_TRANSLATE_NOOP("Layout", "Vertical cross"),
     {3, 4},
     {{{2, 1}, {0, 1}, {1, 0}, {1, 2}, {1, 1}, {1, 3}}}},
    {"strip-h",
     QT_TRANSLATE_NOOP("Layout", "Horizontal strip"),
     {6, 1},
     {{{0, 0}, {1, 0}, {2, 0}, {3, 0}, {4, 0}, {5, 0}}}},
    {"strip-v",
     QT_TRANSLATE_NOOP("Layout", "Vertical strip"),
     {1, 6},
     {{{0, 0}, {0, 1}, {0, 2}, {0, 3}, {0, 4}, {0, 5}}}},
    {"3x2",
     QT_TRANSLATE_NOOP("Layout", "Grid of 3x2"),
     {3, 2},
     {{{0, 0}, {1, 0}, {2, 0}, {0, 1}, {1, 1}, {2, 1}}}},
    {"2x3",
     QT_TRANSLATE_NOOP("Layout", "Grid of 2x3"),
     {2, 3},
     {{{0, 0}, {1, 0}, {0, 1}, {1, 1}, {0, 2}, {1, 2}}}},
    {"equirect", QT_TRANSLATE_NOOP("Layout", "Equirectangular"), {4, 2}, {}},
    {"sphere", QT_TRANSLATE_NOOP("Layout", "Sphere map"), {2, 2}, {}},
};

} // namespace

QStringList layoutNames()
{
    QStringList names;
    for (const Description& description : descriptions)
        names << description.name;
    return names;
}

QString layoutTitle(Layout layout)
{
    return QCoreApplication::translate("Layout", descriptions[int(layout)].title);
}

Result<Layout> layoutOfShape(QSize size)
{
    for (int index = int(Layout::CrossH); index < int(std::size(descriptions)); ++index) {
        const QSize grid = descriptions[index].grid;
        const double cellAspect =
            double(size.width()) * grid.height() / (double(size.height()) * grid.width());
        if (std::abs(cellAspect - 1) < 0.01)
            return Layout(index);
    }
    return fail(
        QObject::tr(
            "%1x%2 is no known shape for a sky: a cross is 4:3 or 3:4, a strip 6:1 or 1:6, a grid 3:2 or "
            "2:3, a panorama 2:1 and a sphere map 1:1; crop it, or name its layout")
            .arg(size.width())
            .arg(size.height()));
}

QSize gridOf(Layout layout)
{
    return descriptions[int(layout)].grid;
}

QPoint cellOf(Layout layout, int face)
{
    return descriptions[int(layout)].cells[face];
}

Cells usualCells(Layout layout)
{
    return descriptions[int(layout)].cells;
}

Result<std::array<QImage, 6>> cutIntoFaces(const QImage& picture, Layout layout, const Cells& cells)
{
    const QSize grid = gridOf(layout);
    const auto corner = [&](QPoint cell) {
        return QPoint(cell.x() * picture.width() / grid.width(), cell.y() * picture.height() / grid.height());
    };
    if (picture.width() < grid.width() || picture.height() < grid.height())
        return fail(QObject::tr("the image is too small to hold six faces"));
    std::array<QImage, 6> faces;
    for (int face = 0; face < 6; ++face) {
        const QPoint cell = cells[face];
        faces[face] =
            allocated(picture.copy(QRect(corner(cell), corner(cell + QPoint(1, 1)) - QPoint(1, 1))));
    }
    return faces;
}

Result<QImage> laidOut(const std::array<QImage, 6>& faces, Layout layout, Task& task)
{
    const int size = faces[0].width();
    return allocateImage(gridOf(layout) * size, faces[0].format())
        .and_then([&](QImage picture) -> Result<QImage> {
            if (isPanorama(layout)) {
                const Projection to{layout == Layout::Equirect ? Projection::Equirect : Projection::Sphere};
                return reproject(faces, {Projection::Cube}, {&picture, 1}, to, glm::mat3(1), task).map([&] {
                    return picture;
                });
            }
            std::memset(picture.bits(), 0, picture.sizeInBytes());
            for (int face = 0; face < 6; ++face) {
                const bool isUpsideDown = layout == Layout::CrossV && face == 5;
                paste(allocated(flipped(faces[face], isUpsideDown, isUpsideDown)), picture,
                      cellOf(layout, face) * size);
            }
            return picture;
        });
}

} // namespace shaderpot
