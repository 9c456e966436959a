#pragma once

#include <QImage>

namespace shaderpot {

/// The image mirrored left to right, top to bottom, or both. An image that is moved in is flipped in place.
/// Qt 6.9 introduced QImage::flipped() for this, and later versions deprecate the function that Qt 6.4 has.
template <typename Image>
[[nodiscard]] QImage flipped(Image&& image, bool horizontally, bool vertically)
{
#if QT_VERSION >= QT_VERSION_CHECK(6, 9, 0)
    return std::forward<Image>(image).flipped(
        Qt::Orientations().setFlag(Qt::Horizontal, horizontally).setFlag(Qt::Vertical, vertically));
#else
    return std::forward<Image>(image).mirrored(horizontally, vertically);
#endif
}

} // namespace shaderpot
