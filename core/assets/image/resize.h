#pragma once

#include "core/assets/image/pixels.h"

#include <functional>

namespace shaderpot {

/// The colour at a place outside the image, in linear light.
using Surroundings = std::function<glm::vec4(QPoint place)>;

/// Fills rows `first` to `end` - 1 of `target` with `source` at its size, through a tent filter in linear
/// light. Without `surroundings`, the border goes on for ever.
void resizeRows(const QImage& source, const Surroundings& surroundings, QImage& target, int first, int end);

/// The same for a whole image.
QImage resizedInLight(const QImage& source, QSize size);

/// Averages the stored numbers, each channel by itself, since they may be normals or masks. A smaller pixel
/// is the mean of what it covers, and larger ones are interpolated.
QImage resizedAsStored(const QImage& source, QSize size);

} // namespace shaderpot
