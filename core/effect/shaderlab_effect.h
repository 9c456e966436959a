#pragma once

#include "core/effect/effect_compiler.h"

namespace shaderpot {

/// Chooses a SubShader, compiles its passes, and borrows those of UsePass and Fallback.
Compilation compileShaderLab(const CompileRequest& request, CompilerCaches& caches);

} // namespace shaderpot
