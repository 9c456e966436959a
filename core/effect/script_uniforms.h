#pragma once

#include "core/effect/effect.h"

namespace shaderpot {

/// Those that the drawn passes declare and use, and that neither a Property nor the engine fills.
std::vector<ScriptUniform> findScriptUniforms(const Effect& effect);

} // namespace shaderpot
