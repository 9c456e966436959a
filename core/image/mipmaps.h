#pragma once

#include <QImage>
#include <vector>

namespace shaderpot {

/// An image and its ever smaller copies, down to one pixel.
using Mipmaps = std::vector<QImage>;

enum class Averaging { AsStored, InLinearLight };

/// Made here rather than by the driver, so that every back end gets the same. `image` is RGBA8888.
Mipmaps makeMipmaps(const QImage& image, Averaging averaging);

/// RGBA8888 in sRGB to linear half floats. Qt 6.4 has no sRGB textures on OpenGL.
QImage decodeSrgb(const QImage& image);

} // namespace shaderpot
