#include "core/base/platform.h"

#include <QCoreApplication>
#include <QProcess>
#include <cstdio>
#include <memory>

#ifdef Q_OS_WIN
#include <fcntl.h>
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
#include <sys/resource.h>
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
    // The connection is kept open, because an X server such as xvfb-run's resets when its last client leaves,
    // and Qt could then fail to connect.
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

std::string ownProgram()
{
#ifdef Q_OS_LINUX
    return "/proc/self/exe"; // This still works after an upgrade has replaced the program's file.
#else
    return QCoreApplication::applicationFilePath().toStdString();
#endif
}

void confineThisProcess([[maybe_unused]] size_t memoryBytes, [[maybe_unused]] int cpuSeconds,
                        [[maybe_unused]] int statusWhenOutOfTime)
{
#ifdef Q_OS_LINUX
    const auto lower = [](auto resource, rlim_t value) {
        rlimit limit{};
        getrlimit(resource, &limit);
        limit.rlim_cur = std::min(limit.rlim_cur, value);
        setrlimit(resource, &limit);
    };
    static volatile std::sig_atomic_t status = 0; // Static, so that the signal handler can read it.
    status = statusWhenOutOfTime;
    std::signal(SIGXCPU, [](int) { _exit(status); });
    lower(RLIMIT_CPU, rlim_t(cpuSeconds));
    lower(RLIMIT_CORE, 0);
#ifndef SHADERPOT_SANITIZE // ASan reserves terabytes of addresses.
    lower(RLIMIT_AS, memoryBytes);
#endif
#elif defined(Q_OS_WIN)
    _setmode(_fileno(stdout), _O_BINARY);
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
