#pragma once

#include "core/lang/passes/stage_interface.h"

namespace shaderpot::lang {

/// Everything that an entry point uses, directly or not. Only this becomes part of the stage's GLSL.
struct Reach {
    std::vector<const Function*> functions; ///< The entry point comes first.
    std::vector<const Variable*> globals;   ///< In the order of their declarations.
};

/// Follows the calls from `entry`. On the way it reports what the stage cannot do, functions that have no
/// body, and code that passes the limits on a stage's size.
Reach findReach(const Function& entry, Stage stage, DiagnosticSink& sink);

/// The word for a stage in a message.
Message describe(Stage stage);

} // namespace shaderpot::lang
