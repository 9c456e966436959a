#pragma once

#include "core/base/diagnostic.h"

#include <QString>

namespace shaderpot::shadertoy {

/// glslang's log, as errors at the user's lines. There is at least one.
std::vector<Diagnostic> diagnosticsOf(const QString& log, const SourceFile& file);

} // namespace shaderpot::shadertoy
