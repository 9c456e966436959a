#pragma once

#include "core/lang/source/lexer.h"

#include <span>

namespace shaderpot::shadertoy {

/// A declaration, an expression or a jump in a function, up to its semicolon.
struct SimpleStatement {
    std::span<const lang::Token> tokens;
    bool isBare = false; ///< The body of an `if`, an `else` or a loop, with no braces around it.
    bool isInLoop = false;

    bool jumps() const;
};

/// Without the lines of the preprocessor.
std::vector<lang::Token> codeTokens(const SourceFile& file);

/// GLSL has no tree here, so this goes by the tokens, which must be of code that compiles.
std::vector<SimpleStatement> simpleStatements(std::span<const lang::Token> tokens);

} // namespace shaderpot::shadertoy
