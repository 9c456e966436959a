#pragma once

#include "core/base/diagnostic.h"
#include "core/lang/passes/reach.h"

namespace shaderpot::lang {

/// Reports calls that nest too deeply, or that multiply beyond what a driver can compile. Drivers inline
/// every call.
void checkCalls(const Reach& reach, DiagnosticSink& sink);

} // namespace shaderpot::lang
