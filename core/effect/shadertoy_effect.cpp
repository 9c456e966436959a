#include "core/effect/shadertoy_effect.h"

#include "core/effect/compiler_caches.h"
#include "core/lang/shadertoy/fragment_stage.h"
#include "core/lang/shadertoy/messages.h"
#include "core/lang/shadertoy/probe.h"
#include <fmt/format.h>

namespace shaderpot {

namespace {

Compilation compileText(const SourceFile& file, const CompileRequest& request, CompilerCaches& caches)
{
    DiagnosticSink sink;
    const shadertoy::Source source = shadertoy::prepareSource(file, caches.builtIns, sink);
    if (sink.errorCount() > 0)
        return {.diagnostics = sink.sorted()};

    // The text does not say which channels are cubemaps, so each choice is tried. If none compiles, the one
    // that got furthest is the one that was meant.
    std::vector<Diagnostic> furthest;
    for (const std::vector<shadertoy::Input>& inputs : shadertoy::possibleInputs(source)) {
        lang::StageCode code = shadertoy::fragmentStage(source, inputs, request.isLinear);
        const auto baked = caches.baker.bake(code.glsl, lang::Stage::Fragment);
        if (!baked) {
            std::vector<Diagnostic> errors = shadertoy::diagnosticsOf(baked.error().message, file);
            if (furthest.empty() || errors[0].line > furthest[0].line)
                furthest = std::move(errors);
            continue;
        }
        Effect effect = caches.ownEffect("Shadertoy");
        effect.name = {};
        effect.conventions = {.prefersScreen = true,
                              .replacesScene = true,
                              .isAlwaysGamma = true,
                              .takesRenderQueue = false,
                              .hasPropertiesBlock = false,
                              .runsInUnity = false,
                              .texturesNeedingImages = {"iChannel0", "iChannel1", "iChannel2", "iChannel3"}};
        effect.passes[0].fragment = {std::move(code), *baked};
        for (const shadertoy::Input& input : inputs)
            effect.properties.push_back(input.property);
        return {std::make_shared<const Effect>(std::move(effect)), sink.sorted()};
    }
    return {.diagnostics = furthest};
}

} // namespace

Compilation compileShadertoy(const CompileRequest& request, CompilerCaches& caches)
{
    const SourceFile file(request.path.toStdString(), request.text);
    Compilation compilation = compileText(file, request, caches);
    if (!compilation.effect || (!request.probe && !request.tracesLocals))
        return compilation;
    const auto passFor = [&](const shadertoy::ProbedText& text) -> std::shared_ptr<const EffectPass> {
        if (text.probeSlots.empty())
            return nullptr;
        const Compilation probed = compileText({file.name(), text.text}, request, caches);
        if (!probed.effect) {
            compilation.probeProblem = probed.diagnostics.at(0).message;
            return nullptr;
        }
        EffectPass pass = probed.effect->passes[0];
        pass.probeSlots = text.probeSlots;
        return std::make_shared<const EffectPass>(std::move(pass));
    };
    Effect effect = *compilation.effect;
    EffectPass& pass = effect.passes[0];
    if (request.tracesLocals)
        pass.traced = passFor(shadertoy::withLocalsProbed(file));
    if (request.probe) {
        compilation.probeProblem = {"line-in-no-function", "line {} is in no function", request.probe->line};
        pass.probed = passFor(shadertoy::withProbe(file, *request.probe));
        if (pass.probed)
            compilation.probeProblem = {};
    }
    compilation.effect = std::make_shared<const Effect>(std::move(effect));
    return compilation;
}

} // namespace shaderpot
