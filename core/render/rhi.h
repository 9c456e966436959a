#pragma once

#include "core/base/qt_rhi_headers.h"

#include SHADERPOT_QRHI_H
