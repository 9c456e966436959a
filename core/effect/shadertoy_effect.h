#pragma once

#include "core/effect/effect_compiler.h"

namespace shaderpot {

/// GLSL with a `mainImage` function, as an effect of one pass.
Compilation compileShadertoy(const CompileRequest& request, CompilerCaches& caches);

} // namespace shaderpot
