#include "app/display/display.h"

#include <QProcess>

#ifdef Q_OS_LINUX
#include <csignal>
#include <sys/prctl.h>
#include <xcb/xcb.h>
#endif

namespace shaderpot {

bool hasDisplay()
{
#ifdef Q_OS_LINUX
    const QByteArray platform = qgetenv("QT_QPA_PLATFORM");
    if (platform.startsWith("offscreen") || platform.startsWith("minimal"))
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

VirtualDisplay::VirtualDisplay() : server_(std::make_unique<QProcess>()) {}

VirtualDisplay::~VirtualDisplay()
{
    server_->terminate();
    server_->waitForFinished();
}

Result<std::unique_ptr<VirtualDisplay>> VirtualDisplay::start(QSize screen)
{
    std::unique_ptr<VirtualDisplay> display(new VirtualDisplay);
    QProcess& server = *display->server_;
#ifdef Q_OS_LINUX
    server.setChildProcessModifier([] { prctl(PR_SET_PDEATHSIG, SIGTERM); });
#endif
    const QString format = QString("%1x%2x24").arg(screen.width()).arg(screen.height());
    server.start("Xvfb",
                 {"-displayfd", "1", "-screen", "0", format, "-dpi", "96", "-nolisten", "tcp", "-noreset"});
    if (!server.waitForStarted())
        return fail(QObject::tr(
            "there is no display to draw with; install Xvfb (the package xvfb), or run this on a desktop"));
    while (!server.canReadLine()) {
        if (!server.waitForReadyRead()) {
            return fail(QObject::tr("there is no display to draw with, and Xvfb did not start: %1")
                            .arg(QString(server.readAllStandardError()).simplified()));
        }
    }
    qputenv("DISPLAY", ':' + server.readLine().trimmed());
    qputenv("QT_QPA_PLATFORM", "xcb");
    return display;
}

} // namespace shaderpot
