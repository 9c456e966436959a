#include "core/lang/shadertoy/statements.h"

#include "core/base/ascii.h"

#include <algorithm>

namespace shaderpot::shadertoy {

namespace {

/// Of the first `wanted` from `index` on that leaves no bracket open; or the end.
size_t findOutsideBrackets(std::span<const lang::Token> tokens, size_t index, std::string_view wanted)
{
    for (int depth = 0; index < tokens.size(); ++index) {
        depth += tokens[index].is("(") - tokens[index].is(")");
        if (depth == 0 && tokens[index].is(wanted))
            break;
    }
    return index;
}

} // namespace

bool SimpleStatement::jumps() const
{
    return ascii::isOneOf(tokens[0].text, {"return", "break", "continue", "discard"});
}

std::vector<lang::Token> codeTokens(const SourceFile& file)
{
    std::vector<lang::Token> tokens;
    bool isDirective = false;
    for (const lang::Token& token : lang::tokenize(file)) {
        isDirective = token.startsLine ? token.is("#") : isDirective;
        if (!isDirective && token.kind != lang::TokenKind::End)
            tokens.push_back(token);
    }
    return tokens;
}

std::vector<SimpleStatement> simpleStatements(std::span<const lang::Token> tokens)
{
    std::vector<SimpleStatement> statements;
    std::vector<bool> blocks; // Whether each open one is in a loop.
    bool isBare = false;
    bool isLoopBody = false;
    for (size_t index = 0; index < tokens.size(); ++index) {
        const lang::Token& token = tokens[index];
        if (blocks.empty()) {
            if (token.is("{") && index > 0 && tokens[index - 1].is(")"))
                blocks.push_back(false);
            continue;
        }
        if (ascii::isOneOf(token.text, {"if", "for", "while", "switch", "else", "do"})) {
            isBare = true;
            isLoopBody |= ascii::isOneOf(token.text, {"for", "while", "do"});
            index = token.is("else") || token.is("do") ? index : findOutsideBrackets(tokens, index, ")");
            continue;
        }
        const bool isInLoop = isLoopBody || blocks.back();
        if (token.is("{")) {
            blocks.push_back(isInLoop);
        } else if (token.is("}")) {
            blocks.pop_back();
        } else if (token.is("case") || token.is("default")) {
            index = findOutsideBrackets(tokens, index, ":");
        } else if (!token.is(";")) {
            const size_t last = std::min(findOutsideBrackets(tokens, index, ";"), tokens.size() - 1);
            const std::span own = tokens.subspan(index, last + 1 - index);
            // A macro or a local struct can bring braces in. Those are left to the next round.
            if (std::ranges::any_of(own,
                                    [](const lang::Token& each) { return each.is("{") || each.is("}"); }))
                continue;
            statements.push_back({own, isBare, isInLoop});
            index = last;
        }
        isBare = isLoopBody = false;
    }
    return statements;
}

} // namespace shaderpot::shadertoy
