#pragma once

#include "core/assets/cubemap/assembly.h"

namespace shaderpot {

struct Solution {
    enum class Outcome { Unsure, WasRight, Rearranged };

    Outcome outcome;
    Assembly assembly; ///< Unchanged, unless it was rearranged.
    QString message;   ///< What was done, or why nothing was.
};

/// Finds the way to place, turn and mirror the six pieces whose seams match best. Rotating or mirroring the
/// whole cube changes no seam, so 48 answers are equally good. Of those, it picks the one that changes the
/// assembly least.
Solution solveSeams(const Assembly& assembly);

} // namespace shaderpot
