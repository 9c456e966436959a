#pragma once

#include "core/base/cancellation.h"
#include "core/lang/passes/stage_interface.h"
#include "core/lang/passes/stage_tree.h"

// The passes between the checker and the GLSL text. Each is a function, in a file of its name, that rewrites
// a typed tree into another typed tree. Whatever Shaderpot adds to a shader, or changes in it, is done by one
// of them, so the printer only has to spell the result.
namespace shaderpot::lang {

struct PassOptions {
    const StageInterface& interface;
    bool hasDirect3dArithmetic = true;
    Cancellation cancellation;
};

/// Runs all the passes of a stage, in order. Unless that reports an error, the tree is then fit to print.
void runPasses(StageTree& tree, const PassOptions& options, DiagnosticSink& sink);

/// Splits each value that the checker has marked for the probe into scalars and vectors, and gives each of
/// those a slot. This pass alone runs on the whole program, before its stages are told apart, since they
/// share the slots' numbers.
void splitProbedValues(Program& program, const Probe& probe);

// Passes that add to what the stage does

/// Adds main(), which reads the stage's inputs into arguments, calls the entry point, and writes the outputs.
void wrapEntryPoint(StageTree& tree, const StageInterface& interface);

/// Makes the fragment's alpha decide how many of the pixel's samples it covers. QRhi has no such state.
void turnAlphaToMask(StageTree& tree);

/// Turns `clip(x)` into a call of a function that has a `discard` statement.
void lowerClip(StageTree& tree);

/// Makes the stage record the probed values that are its own, and put out the chosen one. Other stages' Probe
/// statements are removed.
void recordProbedValues(StageTree& tree, const std::optional<StageProbe>& probe);

/// Makes each loop that is not known to end soon draw on the budget that loop_budget.h describes.
void guardLoops(StageTree& tree);

/// Keeps each index within its array. Outside it, drivers differ, and some crash.
void clampIndices(StageTree& tree);

/// Gives each uniform its place in the stage's block, and each texture its binding. Reports if they do not
/// fit.
void bindUniforms(StageTree& tree, DiagnosticSink& sink);

// Passes that say in GLSL's terms what it has no words for, or would understand differently

/// Passes a temporary variable for each `out` argument whose type or form GLSL would not take.
void convertOutArguments(StageTree& tree);

/// Gives operators and conversions the results that they have on Direct3D, where GLSL's differ.
void applyDirect3dArithmetic(StageTree& tree);

/// Spells out the compound assignments and the increments that GLSL has no operator for.
void expandAssignments(StageTree& tree);

/// Reads and writes a matrix swizzle one element at a time.
void splitMatrixSwizzles(StageTree& tree);

// Passes that work around drivers and the baker

/// In a function with many `return` statements, makes each set a flag that skips the statements after it.
void flattenEarlyReturns(StageTree& tree);

/// Turns a long chain of `else if` into `if` statements that follow each other.
void flattenElseIfChains(StageTree& tree);

/// Puts each `discard` under an `if` of its own. After a bare one, the baker drops the function's `return`,
/// and OpenGL drivers then refuse the function.
void protectDiscards(StageTree& tree);

/// Makes a compile-time constant of each static array that holds only literals and is never written.
/// Otherwise every pixel would fill it anew.
void markConstantTables(StageTree& tree);

/// Sets the globals at the start of main(), and makes zero of whatever would be undefined, so that a sloppy
/// shader looks the same on every driver.
void initializeVariables(StageTree& tree);

} // namespace shaderpot::lang
