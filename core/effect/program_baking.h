#pragma once

#include "core/effect/compiler_caches.h"
#include "core/lang/compiler/compiler.h"

// The steps from a compiled program to a pass of an Effect, which ShaderLab and Shadertoy files share.
namespace shaderpot {

/// Returns `pass` with the stages of `code`, baked. A failure is reported at `place`.
EffectPass bakePass(lang::ProgramCode code, EffectPass pass, const Location& place,
                    const Cancellation& cancellation, CompilerCaches& caches, DiagnosticSink& sink);

struct ProbedPass {
    std::shared_ptr<const EffectPass> pass; ///< Null if the program has no value to show for the probe.
    Message problem; ///< Why it has none, unless the probe is simply in another program.
};

/// Compiles the program of `pass` again, so that it draws the values which `probe` asks for.
ProbedPass probePass(lang::ProgramInput input, const lang::Probe& probe, const EffectPass& pass,
                     CompilerCaches& caches);

} // namespace shaderpot
