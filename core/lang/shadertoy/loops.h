#pragma once

#include "core/lang/compiled/stage.h"
#include "core/lang/shadertoy/token_tree.h"

namespace shaderpot::shadertoy {

struct GuardedText {
    std::string text; ///< Every token is on the line that it came from.
    std::vector<lang::LoopPlace> loops;
};

/// Writes preprocessed tokens out, with a guard in each loop that is not plainly short. What is not GLSL
/// passes through, for the baker to report.
GuardedText guardLoops(const TokenTree& tree, DiagnosticSink& sink);

} // namespace shaderpot::shadertoy
