#pragma once

#include <QImage>
#include <vector>

namespace shaderpot {

/// An image's mip levels, largest first. Each is half the size of the one before, and a complete chain ends
/// with a single pixel.
using Mipmaps = std::vector<QImage>;

/// The limit on a texture's largest mip level on the GPU. QRhi counts bytes in 32 bits.
constexpr qint64 maxTextureBytes = 1 << 30;

QSize mipmapSize(QSize size, int level);
int mipmapCount(QSize size);

/// The mip level that follows `source`.
QImage halved(const QImage& source);

/// Adds the mip levels that a 2D texture lacks. They are computed here rather than by the driver, so that
/// every back end gets the same pixels. Integer pixels are averaged without sRGB decoding, since they may
/// hold normals or masks.
Mipmaps completed(Mipmaps levels);

} // namespace shaderpot
