#pragma once

#include "core/plan/device_traits.h"

class QRhi;

namespace shaderpot {

/// The one place that asks a device what it is and what it can do.
DeviceTraits traitsOf(const QRhi& rhi);

} // namespace shaderpot
