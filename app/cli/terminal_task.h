#pragma once

#include "app/cli/command.h"
#include "core/base/task.h"

namespace shaderpot::cli {

/// Runs `work`, with its progress on a terminal's last line and Ctrl+C to cancel it. Then reports its notes
/// and its error.
Exit runInTerminal(const std::function<Result<>(Task&)>& work);

} // namespace shaderpot::cli
