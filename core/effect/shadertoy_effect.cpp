#include "core/effect/shadertoy_effect.h"

#include "core/effect/program_baking.h"
#include "core/lang/shadertoy/toy_program.h"

namespace shaderpot {

namespace {

/// On a mesh, the file colours the surface and has no say in the shape. So the mesh casts its shadow as it
/// is.
Effect effectWith(EffectPass pass, const shadertoy::ToyProgram& program, CompilerCaches& caches)
{
    Effect effect{.properties = program.properties()};
    effect.passes = {std::move(pass), *caches.ownEffect("SolidCaster").caster()};
    effect.conventions = {.prefersScreen = true,
                          .replacesScene = true,
                          .isAlwaysGamma = true,
                          .takesRenderQueue = false,
                          .hasPropertiesBlock = false,
                          .runsInUnity = false,
                          .texturesNeedingImages = {"iChannel0", "iChannel1", "iChannel2", "iChannel3"}};
    return effect;
}

} // namespace

Compilation compileShadertoy(const CompileRequest& request, CompilerCaches& caches)
{
    const SourceFile file(request.path.toStdString(), request.text);
    DiagnosticSink sink;
    sink.setReportsRefusals(false); // Unity would never be given this file.
    const shadertoy::ToyProgram program(file, request.isLinear, request.cancellation, caches.builtIns, sink);
    const lang::ProgramInput* input = program.input();
    std::optional<lang::ProgramCode> code =
        input ? lang::compileProgram(*input, caches.builtIns, sink) : std::nullopt;
    if (!code || sink.errorCount() > 0)
        return {.diagnostics = sink.sorted()};
    EffectPass pass = bakePass(std::move(*code), {}, {{&file}}, request.cancellation, caches, sink);
    if (sink.errorCount() > 0)
        return {.diagnostics = sink.sorted()};

    Compilation compilation{.diagnostics = sink.sorted()};
    if (request.tracesLocals)
        pass.traced = probePass(*input, {}, pass, caches).pass;
    if (request.probe) {
        ProbedPass probed = probePass(*input, *request.probe, pass, caches);
        pass.probed = std::move(probed.pass);
        compilation.probeProblem = std::move(probed.problem);
        if (!pass.probed && compilation.probeProblem.empty())
            compilation.probeProblem = {"line-in-no-function", "line {} is in no function",
                                        request.probe->line};
    }
    compilation.effect = std::make_shared<const Effect>(effectWith(std::move(pass), program, caches));
    return compilation;
}

} // namespace shaderpot
