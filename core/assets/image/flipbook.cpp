#include "core/assets/image/flipbook.h"

#include "core/assets/image/memory.h"

#include <cmath>

namespace shaderpot {

QSize flipbookGrid(QSize image, QSize wanted, bool isVolume)
{
    if (!wanted.isEmpty())
        return wanted.boundedTo(image);
    const int width = image.width();
    const int height = image.height();
    if (width != height)
        return {width % height == 0 ? width / height : 1, height % width == 0 ? height / width : 1};
    const int side = int(std::lround(std::cbrt(width)));
    return isVolume && side * side * side == width ? QSize(side, side) : QSize(1, 1);
}

std::vector<QImage> slicesOf(const QImage& image, QSize grid)
{
    const QSize size(image.width() / grid.width(), image.height() / grid.height());
    std::vector<QImage> slices;
    for (int row = 0; row < grid.height(); ++row) {
        for (int column = 0; column < grid.width(); ++column)
            slices.push_back(allocated(image.copy({{column * size.width(), row * size.height()}, size})));
    }
    return slices;
}

} // namespace shaderpot
