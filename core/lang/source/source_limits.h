#pragma once

#include <cstddef>

// What keeps any text from exhausting the stack or the memory. docs/limits.md lists these for users.
namespace shaderpot::lang::limits {

constexpr int includeDepth = 64;
/// Levels of brackets, of macro arguments and of calls.
constexpr int nesting = 200;
constexpr int statementNesting = 600;
constexpr int expressionHeight = 1000; ///< Operators in one chain.
constexpr int structDepth = 32;
/// Operands and operators in the default value of a parameter, which is copied into every call.
constexpr size_t defaultArgumentSize = 200;
constexpr size_t tokens = 2'000'000; ///< After includes and macros.
/// Numbers in one variable, through all its arrays and structs.
constexpr long scalarsPerType = 16384;
constexpr size_t nameLength = 1000;
constexpr size_t generatedBytes = 16 << 20;
constexpr long inlinedSize = 2'000'000; ///< Operands and operators, with every call written out.
/// A loop with constant bounds needs no guard if it takes at most this many rounds, its inner loops included.
constexpr long unguardedRounds = 1024;
// Qt's baker recurses once for each branch, and takes time with the square of the other sizes.
constexpr int branches = 1000;        ///< In one function.
constexpr int functionSize = 100'000; ///< Operands and operators, as they are written.
constexpr int stageSize = 300'000;
constexpr int branchesPerLoop = 4;
constexpr int functions = 2000;
constexpr int variables = 20'000;
constexpr int varyings = 28;
constexpr int emittedVertices = 256; ///< By one run of a geometry function.
constexpr int texturesPerStage = 16;
constexpr int uniformBytes = 65536;

} // namespace shaderpot::lang::limits
