#pragma once

#include "core/effect/effect.h"
#include "core/lang/shaderlab/shader.h"

namespace shaderpot {

/// The uniforms that the drawn passes use, and that neither a Property nor the engine fills. In Unity, a
/// script would set them.
std::vector<ScriptUniform> findScriptUniforms(const Effect& effect);

/// Warns of a Property that nothing reads, where a uniform with almost its name has no Property.
void warnOfStrayProperties(const Effect& effect, const shaderlab::Shader& shader, DiagnosticSink& sink);

} // namespace shaderpot
