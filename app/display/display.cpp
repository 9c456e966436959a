#include "app/display/display.h"

#include "core/base/platform.h"

#include <QProcess>

namespace shaderpot {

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
    platform::endWithThisProcess(server);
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
