#include "core/assets/image/mipmaps.h"

#include "core/assets/image/memory.h"
#include "core/assets/image/resize.h"

#include <bit>

namespace shaderpot {

QImage halved(const QImage& source)
{
    const QSize size = mipmapSize(source.size(), 1);
    if (isHdr(source.format()))
        return resizedInLight(source, size);
    // The 2x2 average below would drop the last row or column of an odd size, and so shift the picture.
    if (source.format() != byteFormat || source.size() != size * 2)
        return resizedAsStored(source, size);
    QImage result = allocated(QImage(size, source.format()));
    for (int y = 0; y < size.height(); ++y) {
        const uchar* upper = source.constScanLine(2 * y);
        const uchar* lower = source.constScanLine(2 * y + 1);
        uchar* target = result.scanLine(y);
        for (int x = 0; x < size.width(); ++x, upper += 8, lower += 8, target += 4) {
            for (int c = 0; c < 4; ++c)
                target[c] = (upper[c] + upper[c + 4] + lower[c] + lower[c + 4] + 2) / 4;
        }
    }
    return result;
}

QSize mipmapSize(QSize size, int level)
{
    return {std::max(1, size.width() >> level), std::max(1, size.height() >> level)};
}

int mipmapCount(QSize size)
{
    return int(std::bit_width(uint(std::max(size.width(), size.height()))));
}

Mipmaps completed(Mipmaps levels)
{
    while (int(levels.size()) < mipmapCount(levels[0].size()))
        levels.push_back(halved(levels.back()));
    return levels;
}

} // namespace shaderpot
