#pragma once

#include "core/base/result.h"

#include <QSize>
#include <memory>

class QProcess;

// The one place that knows about X11. Both are for use before the Qt application object is made.
namespace shaderpot {

/// Whether Qt will find a screen that it can draw on with a graphics driver.
bool hasDisplay();

/// An X server of our own, which Qt is pointed at. It ends with this object, or with the process.
class VirtualDisplay {
public:
    static Result<std::unique_ptr<VirtualDisplay>> start(QSize screen = {64, 64});
    ~VirtualDisplay();

private:
    VirtualDisplay();

    std::unique_ptr<QProcess> server_;
};

} // namespace shaderpot
