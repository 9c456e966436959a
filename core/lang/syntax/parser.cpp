#include "core/base/ascii.h"
#include "core/lang/source/source_limits.h"
#include "core/lang/syntax/parser_internal.h"

#include <algorithm>
#include <fmt/core.h>
#include <utility>

namespace shaderpot::lang {

namespace {
/// Looking ahead for a function's header stops here, so that no text makes it quadratic.
constexpr size_t maxHeaderTokens = 1000;

bool startsStatement(const Token& token)
{
    return ascii::isOneOf(token.text, {"if", "for", "while", "do", "switch", "return", "struct", "case"});
}
} // namespace

Parser::Parser(std::span<const Token> tokens, std::span<const syntax::Module* const> includes,
               Dialect dialect, const Location& end, DiagnosticSink& sink)
    : tokens_(tokens), includes_(includes), dialect_(dialect), end_{.startsLine = true, .location = end},
      sink_(sink)
{
}

Parser::Nesting::Nesting(Parser& parser, Kind kind) : depth_(parser.depths_[kind])
{
    // A level of brackets passes three functions that count, and so does the expression around them all.
    if (kind == Brackets && depth_ >= 3 * (limits::nesting + 1))
        parser.giveUp({"expression-too-deep",
                       "this expression is nested too deeply; the limit is {} levels of brackets",
                       limits::nesting});
    if (kind == Blocks && depth_ > limits::statementNesting)
        parser.giveUp({"statements-too-deep",
                       "these statements are nested too deeply; the limit is {} levels, and an 'if' "
                       "or a loop with braces takes two",
                       limits::statementNesting});
    if (kind == ElseIfs && depth_ >= limits::branches)
        parser.giveUp({"else-if-chain-too-long",
                       "a shader may have at most {} branches in one function; split this chain of "
                       "'else if'",
                       limits::branches});
    ++depth_;
}

syntax::Name Parser::take()
{
    const Token& token = peek();
    position_ += token.kind != TokenKind::End;
    return {token.text, token.location};
}

bool Parser::accept(std::string_view spelling)
{
    const bool found = peek().is(spelling) && peek().kind != TokenKind::Reported;
    position_ += found;
    return found;
}

void Parser::expect(std::string_view spelling)
{
    if (!accept(spelling))
        failExpected(quotedCode(spelling));
}

void Parser::expectSemicolon()
{
    if (accept(";"))
        return;
    // At the end of a line it was simply forgotten, and what follows is sound.
    if (peek().kind == TokenKind::Reported || !(peek().startsLine || peek().is("}")))
        failExpected(quotedCode(";"));
    reportExpected(quotedCode(";"));
}

syntax::Name Parser::expectName(const Message& what)
{
    if (peek().kind != TokenKind::Name || isKeyword(peek().text) || builtInType(peek().text))
        failExpected(what);
    return take();
}

void Parser::report(const Location& location, Message message, Fix fix)
{
    if (!hasGivenUp_ && std::exchange(lastErrorPosition_, position_) != position_)
        sink_.error(location, std::move(message), std::move(fix));
}

void Parser::reportExpected(const Message& what)
{
    const Token& found = peek();
    if (found.kind == TokenKind::Reported)
        return;
    const Token& previous = at(position_ - 1);
    const bool wantsSemicolon = what == quotedCode(";");
    // What is missing belongs at the end of the last line, not at the start of the next.
    if (found.startsLine && position_ > 0 && !previous.is(";") && !previous.is("{") &&
        (!previous.is("}") || wantsSemicolon) && previous.kind != TokenKind::Module) {
        Location after = previous.location;
        if (!after.macroBody.file)
            after.span = after.span.end();
        const bool lacksSemicolon = wantsSemicolon && !after.macroBody.file && writtenAt(after);
        report(after, {"expected-after", "expected {} after '{}'", what, previous.text},
               lacksSemicolon ? Fix{{"add-code", "Add {}", ";"}, {replacing(after.span, ";")}} : Fix());
    } else {
        report(found.location, {"expected-but-found", "expected {}, but found {}", what,
                                describe(found, {"end-of-program", "the end of the program"})});
    }
}

void Parser::failExpected(const Message& what)
{
    reportExpected(what);
    throw Abort();
}

void Parser::fail(const Location& location, Message message, Fix fix)
{
    report(location, std::move(message), std::move(fix));
    throw Abort();
}

void Parser::giveUp(Message message)
{
    report(peek().location, std::move(message));
    hasGivenUp_ = true;
    for (; position_ < tokens_.size(); ++position_)
        module_.skippedNames.insert(peek().text);
    throw Abort();
}

/// Skips the rest of the statement or declaration that began at `start`: past its ';', or up to a block, a
/// closing brace or a line that plainly begins something new.
void Parser::skipBrokenText(size_t start)
{
    skippedText_ = true;
    const size_t failure = std::max(position_, std::min(start + 1, tokens_.size()));
    int braces = 0;
    size_t index = start;
    for (; index < tokens_.size(); ++index) {
        const Token& token = at(index);
        if (index >= failure) {
            const bool opensList = braces > 0 || at(index - 1).is("=");
            const bool beginsAnew = token.startsLine &&
                                    (startsStatement(token) || startsDeclaration(index)) &&
                                    !at(index - 1).is(",") && !at(index - 1).is("(");
            if (beginsAnew || token.kind == TokenKind::Module || (token.is("{") && !opensList) ||
                (token.is("}") && braces == 0))
                break;
        }
        if (token.is(";") && index >= position_ && (!at(start).is("for") || at(index + 1).startsLine)) {
            ++index;
            break;
        }
        braces = std::max(0, braces + token.is("{") - token.is("}"));
        if (token.kind == TokenKind::Name)
            module_.skippedNames.insert(token.text);
    }
    position_ = index;
}

void Parser::skipBracketed(std::string_view open, std::string_view close)
{
    const size_t start = position_;
    expect(open);
    for (int depth = 1; depth > 0; take()) {
        if (peek().kind == TokenKind::End || (open != "{" && peek().is("{"))) {
            position_ = start + 1;
            fail(at(start).location, {"unclosed-bracket", "this '{}' has no '{}'", open, close});
        }
        depth += peek().is(open) - peek().is(close);
    }
}

bool Parser::startsFunctionDefinition() const
{
    return startsFunctionDefinition(position_);
}

bool Parser::startsFunctionDefinition(size_t index) const
{
    index += at(index).is("inline") || at(index).is("static");
    const auto isPlainName = [this](size_t i) {
        return at(i).kind == TokenKind::Name && !isKeyword(at(i).text);
    };
    if (!isPlainName(index) || !isPlainName(index + 1) || !at(index + 2).is("("))
        return false;
    for (size_t i = index + 3; i < index + maxHeaderTokens && i < tokens_.size() && !at(i).is(";"); ++i) {
        if (at(i).is("{"))
            return true;
    }
    return false;
}

/// A '}' before the next function that nothing opened.
std::optional<size_t> Parser::findSurplusBrace() const
{
    int depth = 0;
    for (size_t i = position_; i < tokens_.size(); ++i) {
        if (depth == 0 && (startsFunctionDefinition(i) || at(i).is("struct") || at(i).is("cbuffer")))
            break;
        depth += at(i).is("{") - at(i).is("}");
        if (depth < 0)
            return i;
    }
    return std::nullopt;
}

syntax::Module Parser::parseModule()
{
    while (peek().kind != TokenKind::End)
        parseTopLevel();
    return std::move(module_);
}

syntax::Expression Parser::parseWholeExpression(const syntax::Module& context)
{
    module_.typeNames = context.typeNames;
    try {
        syntax::Expression expression = parseAssignment();
        accept(";");
        if (peek().kind != TokenKind::End)
            failExpected({"end-of-expression", "the end of the expression"});
        return expression;
    } catch (const Abort&) {
        return {};
    }
}

syntax::Expression parseExpression(std::span<const Token> tokens, const syntax::Module& module,
                                   Dialect dialect, const Location& end, DiagnosticSink& sink)
{
    return Parser(tokens, {}, dialect, end, sink).parseWholeExpression(module);
}

syntax::Module parse(std::span<const Token> tokens, std::span<const syntax::Module* const> includes,
                     Dialect dialect, const Location& end, DiagnosticSink& sink)
{
    return Parser(tokens, includes, dialect, end, sink).parseModule();
}

} // namespace shaderpot::lang
