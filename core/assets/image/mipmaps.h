#pragma once

#include <QImage>
#include <vector>

namespace shaderpot {

/// An image and its ever smaller copies. A whole chain ends with one pixel.
using Mipmaps = std::vector<QImage>;

/// Of a texture's first level on the GPU. QRhi counts bytes in 32 bits.
constexpr qint64 maxTextureBytes = 1 << 30;

QSize mipmapSize(QSize size, int level);
int mipmapCount(QSize size);

/// The next smaller level.
QImage halved(const QImage& source);

/// Adds the levels that a flat texture lacks: here rather than in the driver, so that every back end gets the
/// same. Bytes are averaged as they are stored, since they may be normals or masks.
Mipmaps completed(Mipmaps levels);

} // namespace shaderpot
