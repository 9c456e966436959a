#pragma once

#include "core/lang/passes/stage_interface.h"

namespace shaderpot::lang {

/// Everything that an entry point uses, directly or not. Only this is emitted.
struct Reach {
    std::vector<const Function*> functions;
    std::vector<const Variable*> globals; ///< In the order of their declarations.
};

/// Also reports what the stage cannot do, and functions that have no body.
Reach findReach(const Function& entry, Stage stage, DiagnosticSink& sink);

/// The word for a stage in a message.
Message describe(Stage stage);

} // namespace shaderpot::lang
