#pragma once

#include "core/effect/effect.h"
#include "core/lang/shaderlab/shader.h"

namespace shaderpot {

/// Those that the drawn passes declare and use, and that neither a Property nor the engine fills.
std::vector<ScriptUniform> findScriptUniforms(const Effect& effect);

/// Of a Property that nothing reads, where a uniform with almost its name has no Property.
void warnOfStrayProperties(const Effect& effect, const shaderlab::Shader& shader, DiagnosticSink& sink);

} // namespace shaderpot
