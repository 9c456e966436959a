#pragma once

#include "core/assets/cubemap/layout.h"

namespace shaderpot {

/// Finds the cells of a cross that hold the faces, by telling them from the background. The two bars may meet
/// at any cell, which is then +Z. In a horizontal cross, -Y may also be in another column than +Y.
Cells findCrossCells(const QImage& picture, Layout layout);

} // namespace shaderpot
