#pragma once

#include "core/base/diagnostic.h"

// What happens to code on its way through a web page: prose, code fences, line numbers, lost line breaks,
// and parts of a shader with nothing around them.

namespace shaderpot::shaderlab {

/// For a file that did not compile. If pasting has damaged it, one message with a fix takes the place of the
/// errors that the damage explains. The others stay. Returns whether there was such damage.
bool explainPasteDamage(const SourceFile& file, bool isShaderLab, std::vector<Diagnostic>& diagnostics);

} // namespace shaderpot::shaderlab
