#pragma once

#include "core/assets/cubemap/layout.h"

namespace shaderpot {

/// Where the faces of a cross are, told by which cells are not background. The bars may cross at any cell,
/// which is then +Z. A horizontal cross's floor may also hang from another wall than its ceiling does.
Cells findCrossCells(const QImage& picture, Layout layout);

} // namespace shaderpot
