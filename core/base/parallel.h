#pragma once

#include <functional>

namespace shaderpot {

/// Calls `work` with 0 to count - 1, on all cores, and returns when all are done. An exception that
/// `work` throws is thrown again here.
void parallelFor(int count, const std::function<void(int)>& work);
/// Like parallelFor(), over the rows of an image. Each call to `work` gets a band of rows, from `first` to
/// `end` - 1.
void forEachBand(int rows, const std::function<void(int first, int end)>& work);

} // namespace shaderpot
