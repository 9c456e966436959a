#pragma once

#include "core/base/diagnostic.h"
#include "core/cg/lexer.h"
#include "core/cg/stage.h"

#include <span>

namespace shaderpot::shadertoy {

struct GuardedText {
    std::string text; ///< Every token is on the line that it came from.
    std::vector<cg::LoopPlace> loops;
};

/// Writes preprocessed tokens out, with a guard in each loop that is not plainly short. What is not GLSL
/// passes through, for the baker to report.
GuardedText guardLoops(std::span<const cg::Token> tokens, DiagnosticSink& sink);

} // namespace shaderpot::shadertoy
