#pragma once

#include "core/lang/source/lexer.h"

#include <span>

namespace shaderpot::lang {

/// The value of an #if, whose macros are already expanded. False, with an error, if it is malformed.
bool evaluateCondition(const Token& directive, std::span<const Token> tokens, DiagnosticSink& sink);

} // namespace shaderpot::lang
