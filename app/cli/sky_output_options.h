#pragma once

#include "app/cli/command.h"
#include "core/assets/cubemap/sky_export.h"

namespace shaderpot::cli {

/// The options of the commands that write a cubemap.
void declareSkyOutput(Options& options, SkyExport& output, std::optional<int>& size);

} // namespace shaderpot::cli
