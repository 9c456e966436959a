#include "core/effect/shadertoy_effect.h"

#include "core/effect/compiler_caches.h"
#include "core/shadertoy/fragment_stage.h"
#include "core/shadertoy/messages.h"

namespace shaderpot {

Compilation compileShadertoy(const CompileRequest& request, CompilerCaches& caches)
{
    const SourceFile file(request.path.toStdString(), request.text);
    DiagnosticSink sink;
    const shadertoy::Source source = shadertoy::prepareSource(file, sink);
    if (sink.errorCount() > 0)
        return {.diagnostics = sink.sorted()};

    // The text does not say which channels are cubemaps, so each choice is tried. If none compiles, the one
    // that got furthest is the one that was meant.
    std::vector<Diagnostic> furthest;
    for (const std::vector<shadertoy::Input>& inputs : shadertoy::possibleInputs(source)) {
        cg::StageCode code = shadertoy::fragmentStage(source, inputs, request.isLinear);
        const auto baked = caches.baker.bake(code.glsl, cg::Stage::Fragment);
        if (!baked) {
            std::vector<Diagnostic> errors = shadertoy::diagnosticsOf(baked.error().message, file);
            if (furthest.empty() || errors[0].line > furthest[0].line)
                furthest = std::move(errors);
            continue;
        }
        Effect effect = caches.ownEffect("Shadertoy");
        effect.name = {};
        effect.isShadertoy = true;
        effect.passes[0].fragment = {std::move(code), *baked};
        for (const shadertoy::Input& input : inputs)
            effect.properties.push_back(input.property);
        return {std::make_shared<const Effect>(std::move(effect)), sink.sorted()};
    }
    return {.diagnostics = furthest};
}

} // namespace shaderpot
