#pragma once

#include "core/lang/source/lexer.h"
#include "core/lang/syntax/syntax.h"

#include <span>

namespace shaderpot::lang {

/// Parses preprocessed tokens, and goes on after an error. `includes` has an entry for each Module token;
/// `end` is where to report what is missing at the end.
syntax::Module parse(std::span<const Token> tokens, std::span<const syntax::Module* const> includes,
                     Dialect dialect, const Location& end, DiagnosticSink& sink);

/// Parses one expression, in which the types of `module` are known. Anything else gives an expression of kind
/// Error.
syntax::Expression parseExpression(std::span<const Token> tokens, const syntax::Module& module,
                                   Dialect dialect, const Location& end, DiagnosticSink& sink);

} // namespace shaderpot::lang
