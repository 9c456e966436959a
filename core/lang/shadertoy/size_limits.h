#pragma once

#include "core/lang/shadertoy/token_tree.h"

namespace shaderpot::shadertoy {

/// Holds GLSL to the limits of Cg, since the baker has none of its own and would crash or hang.
void checkSizeLimits(const TokenTree& tree, DiagnosticSink& sink);

} // namespace shaderpot::shadertoy
