#pragma once

#include "core/base/result.h"

#include <QSize>
#include <memory>

class QProcess;

namespace shaderpot {

/// An X server of our own, to start before Qt, which is pointed at it. It ends with this object or the
/// process.
class VirtualDisplay {
public:
    static Result<std::unique_ptr<VirtualDisplay>> start(QSize screen = {64, 64});
    ~VirtualDisplay();

private:
    VirtualDisplay();

    std::unique_ptr<QProcess> server_;
};

} // namespace shaderpot
