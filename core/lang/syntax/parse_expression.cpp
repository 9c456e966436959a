#include "core/base/ascii.h"
#include "core/lang/source/operators.h"
#include "core/lang/source/source_limits.h"
#include "core/lang/syntax/parser_internal.h"

#include <fmt/core.h>

namespace shaderpot::lang {

using syntax::Expression;
using Kind = Expression::Kind;

Expression Parser::node(Kind kind, const syntax::Name& token, std::vector<Expression> operands)
{
    Expression expression{kind, token, std::move(operands)};
    for (const Expression& operand : expression.operands)
        expression.height = std::max(expression.height, operand.height + 1);
    if (expression.height > limits::expressionHeight)
        giveUp({"expression-too-long", "this expression chains more than {} operations; split it",
                limits::expressionHeight});
    return expression;
}

Expression Parser::parseExpression()
{
    Expression left = parseAssignment();
    while (peek().is(",")) {
        const syntax::Name comma = take();
        Expression right = parseAssignment();
        left = node(Kind::Comma, comma, operandsOf(std::move(left), std::move(right)));
    }
    return left;
}

Expression Parser::parseInitializer()
{
    if (!peek().is("{"))
        return parseAssignment();
    const Nesting nesting(*this);
    const syntax::Name brace = take();
    std::vector<Expression> items;
    while (!accept("}")) {
        items.push_back(parseInitializer());
        if (!peek().is("}") && !accept(","))
            failExpected({"comma-or-brace", "',' or '}}'"});
    }
    return node(Kind::BraceList, brace, std::move(items));
}

Expression Parser::parseAssignment()
{
    const Nesting nesting(*this);
    Expression left = parseBinary(1);
    if (peek().is("?")) {
        const syntax::Name question = take();
        Expression whenTrue = parseExpression();
        expect(":");
        Expression whenFalse = parseAssignment();
        return node(Kind::Conditional, question,
                    operandsOf(std::move(left), std::move(whenTrue), std::move(whenFalse)));
    }
    if (!ascii::isOneOf(peek().text, {"=", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "<<=", ">>="}))
        return left;
    const syntax::Name symbol = take();
    Expression right = parseAssignment();
    return node(Kind::Assign, symbol, operandsOf(std::move(left), std::move(right)));
}

Expression Parser::parseBinary(int minimumPrecedence)
{
    const Nesting nesting(*this);
    Expression left = parseUnary();
    while (peek().kind == TokenKind::Symbol && precedence(peek().text) >= minimumPrecedence) {
        const syntax::Name symbol = take();
        Expression right = parseBinary(precedence(symbol.text) + 1);
        left = node(Kind::Binary, symbol, operandsOf(std::move(left), std::move(right)));
    }
    return left;
}

bool Parser::startsCast() const
{
    const Token& name = peek(1);
    if (isGlsl() || !peek().is("(") || name.kind != TokenKind::Name)
        return false;
    if (name.is("const") || name.is("unsigned") || name.is("struct"))
        return true;
    if (name.is("vector") || name.is("matrix"))
        return peek(2).is("<") && isTypeName(peek(3));
    if (builtInType(name.text))
        return !peek(2).is("(");
    if (!peek(2).is(")"))
        return isTypeName(name) && peek(2).is("[") && peek(4).is("]") && peek(5).is(")");
    // An unknown name in `(name)0` is a misspelt type. A known one in `(name) * 2` is a variable that hides
    // it.
    const Token& next = peek(3);
    const bool valueFollows = next.kind == TokenKind::Number || next.kind == TokenKind::Name;
    return isTypeName(name) ? valueFollows || ascii::isOneOf(next.text, {"(", "-", "+", "!", "~", "{"})
                            : valueFollows && !next.startsLine && !isKeyword(next.text);
}

Expression Parser::parseCast()
{
    const syntax::Name bracket = take();
    accept("const");
    auto type = std::make_shared<syntax::TypeName>(parseType());
    std::vector<Expression> operands(1);
    while (accept("[")) {
        operands.push_back(parseAssignment());
        expect("]");
    }
    expect(")");
    operands[0] = peek().is("{") ? parseInitializer() : parseUnary();
    Expression cast = node(Kind::Cast, bracket, std::move(operands));
    cast.type = std::move(type);
    return cast;
}

Expression Parser::parseUnary()
{
    const Nesting nesting(*this);
    if (startsCast())
        return parseCast();
    if (!ascii::isOneOf(peek().text, {"-", "+", "!", "~", "++", "--"}))
        return parsePostfix();
    const syntax::Name symbol = take();
    return node(Kind::Prefix, symbol, operandsOf(parseUnary()));
}

Expression Parser::parsePostfix()
{
    Expression left = parsePrimary();
    for (;;) {
        if (accept(".")) {
            if (peek().kind != TokenKind::Name || (peek().startsLine && startsDeclaration(position_)) ||
                isKeyword(peek().text))
                failExpected({"a-member-or-swizzle", "a member or a swizzle"});
            const syntax::Name name = take();
            const bool isMethod = peek().is("(");
            std::vector<Expression> operands = isMethod ? parseArguments() : std::vector<Expression>();
            operands.insert(operands.begin(), std::move(left));
            left = node(isMethod ? Kind::Method : Kind::Member, name, std::move(operands));
        } else if (peek().is("[") && !(peek().startsLine && peek(2).is("]") && isKeyword(peek(3).text))) {
            const syntax::Name bracket = take();
            Expression index = parseExpression();
            expect("]");
            left = node(Kind::Index, bracket, operandsOf(std::move(left), std::move(index)));
        } else if (peek().is("++") || peek().is("--")) {
            left = node(Kind::Postfix, take(), operandsOf(std::move(left)));
        } else {
            return left;
        }
    }
}

std::vector<Expression> Parser::parseArguments()
{
    expect("(");
    if (isGlsl() && peek().is("void") && peek(1).is(")")) // GLSL allows `f(void)` in a call too.
        take();
    std::vector<Expression> arguments;
    while (!accept(")")) {
        if (!arguments.empty() && !accept(","))
            failExpected(peek().is(";") || peek().startsLine ? quotedCode(")")
                                                             : Message{"comma-or-bracket", "',' or ')'"});
        arguments.push_back(parseAssignment());
    }
    return arguments;
}

Expression Parser::parsePrimary()
{
    const Token& token = peek();
    if (token.kind == TokenKind::Number || token.is("true") || token.is("false"))
        return {Kind::Number, take()};
    if (token.is("("))
        return parseParenthesized();
    if (token.kind != TokenKind::Name || isKeyword(token.text))
        failExpected({"a-value", "a value"});

    const bool isTemplate =
        (token.is("vector") || token.is("matrix")) && peek(1).is("<") && isTypeName(peek(2));
    if (isGlsl() ? startsGlslConstructor() : isTemplate || (isTypeName(token) && peek(1).is("("))) {
        auto type = std::make_shared<syntax::TypeName>(parseType());
        Expression construct = node(Kind::Construct, type->name, parseArguments());
        construct.type = std::move(type);
        return construct;
    }
    if (builtInType(token.text) || (token.startsLine && isTypeName(token) && startsDeclaration(position_)))
        failExpected({"a-value", "a value"});
    const syntax::Name name = take();
    return peek().is("(") ? node(Kind::Call, name, parseArguments()) : Expression{Kind::Name, name};
}

} // namespace shaderpot::lang
