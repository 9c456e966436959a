#include "core/effect/pass_hints.h"

#include <algorithm>

namespace shaderpot {

using shaderlab::State;

namespace {

/// Shaders are also put in a late queue to read the scene behind them, or to be drawn over it.
bool hasOtherReasonToBeLate(const EffectPass& pass)
{
    const auto sets = [&](State state) { return pass.state.contains(state); };
    const auto reads = [&](const char* texture) { return pass.findTexture(texture) != nullptr; };
    return pass.use == EffectPass::Use::Grab ||
           std::ranges::any_of(std::array{State::SourceColor, State::ColorOp, State::ZTest, State::ColorMask,
                                          State::AlphaToMask, State::FrontCompare, State::FrontPass},
                               sets) ||
           std::ranges::any_of(std::array{"_CameraDepthTexture", "_CameraOpaqueTexture"}, reads);
}

} // namespace

void warnOfSkippedPasses(const Effect& effect, const CompiledPasses& compiled, DiagnosticSink& sink)
{
    for (size_t index = 0; index < effect.passes.size() && !effect.looksLikeImageEffect; ++index) {
        const CompiledPasses::Pass& pass = compiled.passes[index];
        if (effect.passes[index].isSkippedOnMesh)
            sink.warning(
                pass.program.span.file ? pass.program : pass.origin,
                {"pass-skipped-by-urp",
                 "URP draws only the first pass of each LightMode on a mesh, so not this one; tag one pass "
                 "\"LightMode\" = \"UniversalForward\" and the other \"SRPDefaultUnlit\""});
    }
}

void warnOfMissingBlend(const Effect& effect, const CompiledPasses& compiled, DiagnosticSink& sink)
{
    constexpr int overlayQueue = 4000;
    const auto first = std::ranges::find(effect.passes, EffectPass::Use::Forward, &EffectPass::use);
    if (effect.queue <= lastOpaqueQueue || effect.queue >= overlayQueue || first == effect.passes.end() ||
        std::ranges::any_of(effect.passes, hasOtherReasonToBeLate))
        return;
    const CompiledPasses::Pass& pass = compiled.passes[first - effect.passes.begin()];
    if (pass.leavesAlphaToBlending && pass.program.span.file)
        sink.warning(pass.program,
                     {"missing-blend",
                      "the queue only decides when this is drawn: it is opaque until it has Blend SrcAlpha "
                      "OneMinusSrcAlpha"},
                     {{"add-code", "Add {}", "Blend"},
                      {insertingLines(pass.program.span, "Blend SrcAlpha OneMinusSrcAlpha")}});
}

} // namespace shaderpot
