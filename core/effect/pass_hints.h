#pragma once

#include "core/effect/pass_compiler.h"

// Warnings about shaders that are valid, and that most likely do not show what their author expects.
// `compiled` holds what is known of each of the effect's passes, in the same order.
namespace shaderpot {

/// Warns of each pass that URP leaves out because an earlier one has its LightMode.
void warnOfSkippedPasses(const Effect& effect, const CompiledPasses& compiled, DiagnosticSink& sink);

/// Warns of a shader in the Transparent queue that returns an alpha, and has no Blend to use it.
void warnOfMissingBlend(const Effect& effect, const CompiledPasses& compiled, DiagnosticSink& sink);

} // namespace shaderpot
