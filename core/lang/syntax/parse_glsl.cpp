// The parts of GLSL's grammar that Cg lacks: its qualifiers, and array sizes that belong to a type.

#include "core/base/ascii.h"
#include "core/lang/syntax/parser_internal.h"

namespace shaderpot::lang {

namespace {

bool isGlslQualifier(std::string_view word)
{
    return ascii::isOneOf(word, {"const", "uniform", "in", "out", "inout", "lowp", "mediump", "highp",
                                 "layout", "flat", "smooth", "centroid", "invariant", "varying"});
}

} // namespace

size_t Parser::pastArraySizes(size_t index) const
{
    // The limit keeps a text of nothing but brackets from taking quadratic time.
    const size_t last = index + 256;
    for (int depth = 0; index < last && (depth > 0 || at(index).is("[")); ++index)
        depth += at(index).is("[") - at(index).is("]");
    return index;
}

bool Parser::startsGlslDeclaration(size_t index) const
{
    const Token& first = at(index);
    if (isGlslQualifier(first.text) || first.is("struct") || first.is("precision"))
        return true;
    if (isKeyword(first.text))
        return false;
    const Token& next = at(isTypeName(first) ? pastArraySizes(index + 1) : index + 1);
    if (builtInType(first.text))
        return !next.is("(");
    return next.kind == TokenKind::Name && !isKeyword(next.text) && (!next.startsLine || isTypeName(first));
}

/// A plain `Ray(...)` is parsed as a call, since only the checker knows which names are in scope.
bool Parser::startsGlslConstructor() const
{
    return isTypeName(peek()) && (builtInType(peek().text) || peek(1).is("[")) &&
           at(pastArraySizes(position_ + 1)).is("(");
}

syntax::Qualifiers Parser::parseGlslQualifiers()
{
    syntax::Qualifiers qualifiers;
    while (isGlslQualifier(peek().text)) {
        const std::string_view word = take().text;
        qualifiers.isConst |= word == "const";
        qualifiers.isUniform |= word == "uniform";
        qualifiers.isIn |= word == "in" || word == "inout";
        qualifiers.isOut |= word == "out" || word == "inout";
        if (word == "layout")
            skipBracketed("(", ")");
    }
    return qualifiers;
}

syntax::TypeName Parser::parseGlslType()
{
    if (peek().kind != TokenKind::Name || isKeyword(peek().text))
        failExpected({"any-type", "a type"});
    const syntax::Name name = take();
    return {.name = name, .builtIn = builtInType(name.text), .dimensions = parseArraySizes(name)};
}

bool Parser::acceptPrecisionStatement()
{
    if (!isGlsl() || !accept("precision"))
        return false;
    parseGlslQualifiers();
    parseGlslType();
    expectSemicolon();
    return true;
}

syntax::Expression Parser::parseLoopCondition(Declarations& declarations)
{
    if (isGlsl() && startsDeclaration(position_)) {
        const syntax::TypeName type = parseGlslType();
        declarations.emplace_back(syntax::Variable{{}, type, {peek().text, peek().location}});
        if (!peek(1).is("="))
            failExpected(quotedCode("="));
    }
    return parseExpression();
}

} // namespace shaderpot::lang
