#include "core/effect/program_baking.h"

#include "core/lang/compiled/loop_budget.h"

namespace shaderpot {

EffectPass bakePass(lang::ProgramCode code, EffectPass pass, const Location& place,
                    const Cancellation& cancellation, CompilerCaches& caches, DiagnosticSink& sink)
{
    cancellation.throwIfRequested(); // A bake cannot be interrupted, so look before each.
    pass.vertex = caches.bake(std::move(code.vertex), lang::Stage::Vertex, place, sink);
    cancellation.throwIfRequested();
    pass.fragment = caches.bake(std::move(code.fragment), lang::Stage::Fragment, place, sink);
    if (code.geometry)
        pass.geometry = caches.bake(std::move(*code.geometry), lang::Stage::Geometry, place, sink);
    if (!pass.vertex.code.loops.empty() || !pass.geometry.code.loops.empty())
        pass.marker = caches.bake({lang::trialMarkerGlsl}, lang::Stage::Fragment, place, sink).shader;
    pass.probeSlots = std::move(code.probeSlots);
    pass.takesClipPositions = code.takesClipPositions;
    return pass;
}

ProbedPass probePass(lang::ProgramInput input, const lang::Probe& probe, const EffectPass& pass,
                     CompilerCaches& caches)
{
    DiagnosticSink sink;
    input.probe = &probe;
    input.unityNames = nullptr;
    std::optional<lang::ProgramCode> code = lang::compileProgram(input, caches.builtIns, sink);
    ProbedPass probed{.problem = code ? code->whyUnprobed : Message()};
    if (code && !code->probeSlots.empty())
        probed.pass = std::make_shared<const EffectPass>(bakePass(
            std::move(*code), pass.forProbing(), input.end, input.source.cancellation, caches, sink));
    for (const Diagnostic& diagnostic : sink.sorted()) {
        if (diagnostic.severity == Severity::Error && probed.problem.empty())
            probed.problem = diagnostic.message;
    }
    if (!probed.problem.empty())
        probed.pass = nullptr;
    return probed;
}

} // namespace shaderpot
