#pragma once

#include <functional>

namespace shaderpot {

/// Calls `work` with 0 to count - 1, on all cores, and returns when all are done.
void parallelFor(int count, const std::function<void(int)>& work);

} // namespace shaderpot
