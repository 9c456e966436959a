#include "core/base/platform.h"

#include <QProcess>
#include <cstdio>
#include <memory>

#ifdef Q_OS_WIN
#include <io.h>
#else
#include <unistd.h>
#endif

#ifdef Q_OS_LINUX
#include <csignal>
#include <fcntl.h>
#include <malloc.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <xcb/xcb.h>
#endif

namespace shaderpot::platform {

bool hasDisplay()
{
#ifdef Q_OS_LINUX
    const QByteArray plugin = qgetenv("QT_QPA_PLATFORM");
    if (plugin.startsWith("offscreen") || plugin.startsWith("minimal"))
        return false;
    if (qEnvironmentVariableIsEmpty("DISPLAY"))
        return !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY");
    // It stays open: a server such as xvfb-run's restarts when its last client leaves, and Qt would find it
    // gone.
    static const std::unique_ptr<xcb_connection_t, decltype(&xcb_disconnect)> connection(
        xcb_connect(nullptr, nullptr), xcb_disconnect);
    return xcb_connection_has_error(connection.get()) == 0;
#else
    return true;
#endif
}

bool errorsGoToTerminal()
{
    return isatty(fileno(stderr)) != 0;
}

void endWithThisProcess([[maybe_unused]] QProcess& child)
{
#ifdef Q_OS_LINUX
    child.setChildProcessModifier([] { prctl(PR_SET_PDEATHSIG, SIGTERM); });
#endif
}

void returnLargeBlocks()
{
#ifdef __GLIBC__
    mallopt(M_MMAP_THRESHOLD, 1 << 20);
#endif
}

void returnFreedMemory()
{
#ifdef __GLIBC__
    malloc_trim(0);
#endif
}

void expectToFill([[maybe_unused]] void* memory, [[maybe_unused]] size_t bytes)
{
#ifdef Q_OS_LINUX
    constexpr size_t hugePage = 2 << 20;
    if (std::align(hugePage, hugePage, memory, bytes))
        madvise(memory, bytes / hugePage * hugePage, MADV_HUGEPAGE);
#endif
}

void startWriteBack([[maybe_unused]] int fileHandle)
{
#ifdef Q_OS_LINUX
    sync_file_range(fileHandle, 0, 0, SYNC_FILE_RANGE_WRITE);
#endif
}

} // namespace shaderpot::platform
