#pragma once

#include "core/base/result.h"

#include <QImage>
#include <new>

// Images are large enough for memory to run out. Deep inside the work that is a std::bad_alloc, which the
// functions that read, assemble and write images turn into an error.
namespace shaderpot {

/// Whether that much more could be allocated now.
bool hasMemoryFor(qint64 bytes);
tl::unexpected<Error> outOfMemory();

/// Qt returns a null image where it could not allocate one. This throws instead.
QImage allocated(QImage image);

/// Calls `work`, which returns a Result.
auto catchingOutOfMemory(const auto& work) -> decltype(work())
{
    try {
        return work();
    } catch (const std::bad_alloc&) {
        return outOfMemory();
    }
}

} // namespace shaderpot
