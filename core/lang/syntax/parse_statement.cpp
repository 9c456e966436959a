#include "core/base/ascii.h"
#include "core/lang/source/source_limits.h"
#include "core/lang/syntax/parser_internal.h"

#include "core/base/spelling.h"
#include <array>
#include <fmt/format.h>
#include <utility>

namespace shaderpot::lang {

using syntax::Expression;
using syntax::Statement;

namespace {
int indentationOf(const Location& location)
{
    return location.span.file->indentation(location.span.offset);
}
} // namespace

Statement Parser::parseBlock()
{
    Statement block{.location = take().location};
    parseUntilClosingBrace(block);
    return block;
}

void Parser::parseUntilClosingBrace(Statement& block)
{
    while (!peek().is("}")) {
        if (peek().kind == TokenKind::End || startsFunctionDefinition()) {
            if (!std::exchange(bracesAreWrong_, true))
                report(suspectBrace_.value_or(block.location), {"unclosed-brace", "this '{{' has no '}}'"});
            return;
        }
        block.children.push_back(parseStatement());
    }
    // If a brace turns out to be missing, the first pair that is indented unevenly tells where.
    if (!suspectBrace_ && peek().startsLine &&
        indentationOf(peek().location) != indentationOf(block.location)) {
        const bool closesOuterBlock = indentationOf(peek().location) < indentationOf(block.location);
        suspectBrace_ = closesOuterBlock ? block.location : peek().location;
    }
    take();
}

Statement Parser::parseStatement(Nesting::Kind nesting)
{
    const size_t start = position_;
    Statement statement{.location = peek().location};
    try {
        const Nesting level(*this, nesting);
        parseStatementInto(statement);
        statement.end = at(position_ - 1).location.span;
        return statement;
    } catch (const Abort&) {
        skipBrokenText(start);
    }
    if (statement.kind == Statement::Kind::Declare)
        return statement;
    // What hangs from a broken header is parsed for its own syntax errors, and then dropped.
    if (int& depth = depths_[Nesting::Blocks]; depth < limits::nesting) {
        ++depth;
        if (peek().is("{"))
            parseBlock();
        if (accept("else"))
            parseStatement();
        --depth;
    }
    return {.location = statement.location};
}

Expression Parser::parseParenthesized()
{
    expect("(");
    Expression inner = parseExpression();
    expect(")");
    return inner;
}

void Parser::parseStatementInto(Statement& statement)
{
    using Kind = Statement::Kind;
    while (!isGlsl() && peek().is("[")) // [unroll], [branch] and the like are hints to another compiler.
        skipBracketed("[", "]");
    statement.location = peek().location;
    const auto begins = [&](std::string_view keyword, Kind kind) {
        return accept(keyword) && (statement.kind = kind, true);
    };

    if (peek().is("{")) {
        statement = parseBlock();
    } else if (begins("if", Kind::If) || begins("switch", Kind::Switch)) {
        statement.expressions.push_back(parseParenthesized());
        if (statement.kind == Kind::Switch && !peek().is("{"))
            failExpected(quotedCode("{"));
        statement.children.push_back(parseStatement());
        if (statement.kind == Kind::If && accept("else"))
            statement.children.push_back(
                parseStatement(peek().is("if") ? Nesting::ElseIfs : Nesting::Blocks));
    } else if (begins("for", Kind::For) || begins("while", Kind::While)) {
        parseLoop(statement);
    } else if (begins("do", Kind::DoWhile)) {
        statement.children.push_back(parseStatement());
        expect("while");
        statement.expressions.push_back(parseParenthesized());
        expectSemicolon();
    } else if (begins("case", Kind::Case) || begins("default", Kind::Default)) {
        if (statement.kind == Kind::Case)
            statement.expressions.push_back(parseBinary(1));
        expect(":");
    } else if (begins("break", Kind::Break) || begins("continue", Kind::Continue) ||
               begins("discard", Kind::Discard) || begins("return", Kind::Return)) {
        if (statement.kind == Kind::Return && !peek().is(";") && !peek().is("}"))
            statement.expressions.push_back(parseExpression());
        expectSemicolon();
    } else if (peek().is("else")) {
        const Location location = take().location;
        if (!std::exchange(bracesAreWrong_, true))
            report(location, {"else-without-if", "this 'else' has no 'if'; check the braces above it"});
    } else if (peek().kind == TokenKind::Module) {
        report(take().location, {"include-in-function", "include Unity's files outside functions"});
    } else {
        parseSimpleStatement(statement);
    }
}

void Parser::parseSimpleStatement(Statement& statement)
{
    if (accept(";"))
        return;
    // `Return x;` would pass for a declaration.
    const std::string_view meant =
        peek().kind == TokenKind::Name && !isKeyword(peek().text) && !isTypeName(peek()) &&
                (peek(1).kind == TokenKind::Name || peek(1).kind == TokenKind::Number) && !peek(1).startsLine
            ? nearestSpelling(peek().text, std::array<std::string_view, 1>{"return"})
            : "";
    if (!meant.empty()) {
        fail(peek().location,
             didYouMean({"not-a-statement", "'{}' is not a statement or a type", peek().text}, "return"),
             changeTo(peek().location, "return"));
    }
    if (startsDeclaration(position_)) {
        statement.kind = Statement::Kind::Declare;
        parseDeclaration(statement.declarations, false);
    } else {
        statement.kind = Statement::Kind::Evaluate;
        statement.expressions.push_back(parseExpression());
        // `foo 1;`: better to doubt the word than to ask for a ';' after it.
        if (statement.expressions[0].kind == Expression::Kind::Name && !peek().startsLine &&
            !peek().is(";") && peek().kind != TokenKind::Reported) {
            const syntax::Name& word = statement.expressions[0].token;
            fail(word.location,
                 {"misspelt-statement", "'{}' is not a statement or a type; check the spelling", word.text});
        }
        expectSemicolon();
    }
}

void Parser::parseLoop(Statement& statement)
{
    const bool isFor = statement.kind == Statement::Kind::For;
    const Expression leftOut{Expression::Kind::Empty};
    Statement declaration{
        .kind = Statement::Kind::Declare, .location = statement.location, .end = statement.location.span};
    expect("(");
    if (isFor)
        parseSimpleStatement(statement.children.emplace_back(Statement{.location = peek().location}));
    statement.expressions.push_back(isFor && peek().is(";") ? leftOut
                                                            : parseLoopCondition(declaration.declarations));
    if (isFor) {
        expect(";");
        statement.expressions.push_back(peek().is(")") ? leftOut : parseExpression());
    }
    expect(")");
    statement.children.push_back(parseStatement());
    if (declaration.declarations.empty())
        return;

    // A variable that the condition declares stands before the loop, in a block that holds the two.
    statement.end = at(position_ - 1).location.span;
    Statement block{.location = statement.location};
    block.children.push_back(std::move(declaration));
    block.children.push_back(std::move(statement));
    statement = std::move(block);
}

} // namespace shaderpot::lang
