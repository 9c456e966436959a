#pragma once

#include "core/assets/cubemap/assembly.h"

namespace shaderpot {

struct Solution {
    enum class Outcome { Unsure, WasRight, Rearranged };

    Outcome outcome;
    Assembly assembly; ///< Unchanged, unless it was rearranged.
    QString message;   ///< What was done, or why nothing was.
};

/// Tries every way to place, turn and mirror the six pieces. Seams cannot tell up, the heading or a mirrored
/// whole, so of the 48 equal answers it takes the one that disturbs the least.
Solution solveSeams(const Assembly& assembly);

} // namespace shaderpot
