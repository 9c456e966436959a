#pragma once

#include "core/base/qt_rhi_headers.h"

#include SHADERPOT_QRHI_H

namespace shaderpot {

/// Returns whether the device is still there. Once it is lost, Qt's command buffer must not be ended again.
inline bool waitForDevice(QRhi& rhi)
{
    if (!rhi.isDeviceLost())
        rhi.finish();
    return !rhi.isDeviceLost();
}

} // namespace shaderpot
