#include "core/base/system_hints.h"

#include <memory>

#ifdef __linux__
#include <fcntl.h>
#include <sys/mman.h>
#endif

namespace shaderpot {

void expectToFill([[maybe_unused]] void* memory, [[maybe_unused]] size_t bytes)
{
#ifdef __linux__
    constexpr size_t hugePage = 2 << 20;
    if (std::align(hugePage, hugePage, memory, bytes))
        madvise(memory, bytes / hugePage * hugePage, MADV_HUGEPAGE);
#endif
}

void startWriteBack([[maybe_unused]] int fileHandle)
{
#ifdef __linux__
    sync_file_range(fileHandle, 0, 0, SYNC_FILE_RANGE_WRITE);
#endif
}

} // namespace shaderpot
