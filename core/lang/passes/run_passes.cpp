#include "core/lang/passes/passes.h"

namespace shaderpot::lang {

void runPasses(StageTree& tree, const PassOptions& options, DiagnosticSink& sink)
{
    const StageInterface& interface = options.interface;
    const auto run = [&](auto pass, auto&&... arguments) {
        options.cancellation.throwIfRequested();
        pass(tree, arguments...);
    };

    // First, since other passes add to main().
    run(wrapEntryPoint, interface);
    if (interface.turnsAlphaToMask && !interface.probe)
        run(turnAlphaToMask);

    // Before the probe and the guard, which both change what `discard` does.
    run(lowerClip);
    run(recordProbedValues, interface.probe);

    // After the probe, since a trial's verdict must replace any other output. Before the passes below, since
    // it recognises a counted loop by the form in which it was written.
    run(guardLoops);

    // Before applyDirect3dArithmetic, which can turn a constant index into a call.
    run(clampIndices);

    // After all the passes that add uniforms.
    const int errorsBefore = sink.errorCount();
    run(bindUniforms, sink);
    if (sink.errorCount() > errorsBefore)
        return;

    // After all the passes that add conversions, so that those follow Direct3D's rules too.
    run(convertOutArguments);
    if (options.hasDirect3dArithmetic)
        run(applyDirect3dArithmetic);

    // After applyDirect3dArithmetic, which makes of `a %= b` something that GLSL has no operator for. Before
    // splitMatrixSwizzles, which knows only plain assignments.
    run(expandAssignments);
    run(splitMatrixSwizzles);

    // After applyDirect3dArithmetic, since a flattened chain relies on `&&` not evaluating its right side.
    run(flattenEarlyReturns);
    run(flattenElseIfChains);
    run(protectDiscards);

    // Last, since many passes add variables. Tables are marked first, so that they keep their initial values.
    run(markConstantTables);
    run(initializeVariables);
}

} // namespace shaderpot::lang
