#pragma once

#include "core/base/result.h"

#include <QImage>
#include <new>

// Images can be large enough to exhaust memory. Inner functions throw std::bad_alloc when that happens, and
// the public functions that read, assemble and write images turn it into an Error.
namespace shaderpot {

/// Whether that much more could be allocated now.
bool hasMemoryFor(qint64 bytes);
tl::unexpected<Error> outOfMemory();

/// Returns `image`, or throws std::bad_alloc if it is null, which is how Qt reports that it could not
/// allocate one.
QImage allocated(QImage image);

/// Returns the Result of `work`, or the out-of-memory error if it throws std::bad_alloc.
auto catchingOutOfMemory(const auto& work) -> decltype(work())
{
    try {
        return work();
    } catch (const std::bad_alloc&) {
        return outOfMemory();
    }
}

} // namespace shaderpot
