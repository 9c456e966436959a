#pragma once

#include "core/base/diagnostic.h"
#include "core/lang/passes/reach.h"

#include <map>

namespace shaderpot::lang {

/// The loops of a stage that need a guard.
struct LoopPlan {
    struct Guard {
        size_t index; ///< Into `places`.
        long cost;
    };

    std::map<const Statement*, Guard> guards;
    std::vector<LoopPlace> places;
};

/// Also reports calls that nest too deeply, or that multiply beyond what a driver can compile.
LoopPlan planLoops(const Reach& reach, DiagnosticSink& sink);

} // namespace shaderpot::lang
