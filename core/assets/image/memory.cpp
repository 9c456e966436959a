#include "core/assets/image/memory.h"

#include <QObject>
#include <cstdlib>

namespace shaderpot {

bool hasMemoryFor(qint64 bytes)
{
    void* volatile trial = std::malloc(size_t(bytes)); // Without volatile, the compiler drops the call.
    const bool isGranted = trial != nullptr;
    std::free(trial);
    return isGranted;
}

tl::unexpected<Error> outOfMemory()
{
    return fail(QObject::tr("there is not enough memory for an image of this size; scale it down"));
}

QImage allocated(QImage image)
{
    if (image.isNull())
        throw std::bad_alloc();
    return image;
}

} // namespace shaderpot
