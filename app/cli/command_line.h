#pragma once

namespace shaderpot::cli {

/// Returns the exit status.
int run(int argc, char** argv);

} // namespace shaderpot::cli
