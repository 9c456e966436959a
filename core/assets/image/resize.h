#pragma once

#include "core/assets/image/pixels.h"

#include <functional>

namespace shaderpot {

/// Gives the colour, in linear light, of a pixel outside the image: for a cubemap's face, one of a
/// neighbouring face.
using Surroundings = std::function<glm::vec4(QPoint place)>;

/// Resamples `source` to the size of `target` with a tent filter in linear light, and fills the rows from
/// `first` to `end` - 1. Without `surroundings`, pixels outside the source repeat its edge.
void resizeRows(const QImage& source, const Surroundings& surroundings, QImage& target, int first, int end);

/// Like resizeRows(), for a whole image.
QImage resizedInLight(const QImage& source, QSize size);

/// Resizes without sRGB decoding and with each channel on its own, since the pixels may hold normals or
/// masks. Shrinking uses a box filter, and enlarging interpolates linearly.
QImage resizedAsStored(const QImage& source, QSize size);

} // namespace shaderpot
