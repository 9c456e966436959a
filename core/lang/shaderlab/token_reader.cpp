#include "core/lang/shaderlab/token_reader.h"

#include "core/base/ascii.h"
#include "core/lang/source/number.h"

#include <fmt/core.h>
#include <utility>

namespace shaderpot::shaderlab {

using lang::Token;
using lang::TokenKind;

bool opensCode(const Token& token)
{
    return ascii::isOneOfAnyCase(
        token.text, {"CGPROGRAM", "CGINCLUDE", "HLSLPROGRAM", "HLSLINCLUDE", "GLSLPROGRAM", "GLSLINCLUDE"});
}

bool closesCode(const Token& token)
{
    return ascii::isOneOfAnyCase(token.text, {"ENDCG", "ENDHLSL", "ENDGLSL"});
}

const Token& TokenReader::take()
{
    const Token& token = peek();
    position_ += !atEnd();
    return token;
}

bool TokenReader::at(std::initializer_list<std::string_view> words) const
{
    return ascii::isOneOfAnyCase(peek().text, words);
}

bool TokenReader::accept(std::string_view word)
{
    return at({word}) && (take(), true);
}

void TokenReader::expect(std::string_view word)
{
    if (!accept(word))
        failExpected(quotedCode(word));
}

std::string TokenReader::expectString(const Message& what)
{
    if (peek().kind != TokenKind::String)
        failExpected({"in-double-quotes", "{} in double quotes", what});
    return std::string(take().unquoted());
}

std::string TokenReader::expectName(const Message& what)
{
    if (peek().kind != TokenKind::Name || opensCode(peek()))
        failExpected(what);
    return std::string(take().text);
}

bool TokenReader::atNumber() const
{
    return peek(at({"-", "+"})).kind == TokenKind::Number;
}

float TokenReader::expectNumber()
{
    const float sign = accept("-") ? -1 : (accept("+"), 1);
    // ShaderLab has no octal: 010 is ten.
    const std::string text = std::string(peek().text) +
                             (peek().text.find_first_not_of("0123456789") == std::string::npos ? ".0" : "");
    const auto number = peek().kind == TokenKind::Number ? lang::parseNumber(text) : std::nullopt;
    if (!number || number->value > 3.4e38)
        failExpected({"a-number", "a number"});
    take();
    return sign * float(number->value);
}

std::string TokenReader::takeTextUntil(std::string_view open, std::string_view close)
{
    const Span first = tokens_[position_ - 1].location.span.end();
    for (int depth = 1;; take()) {
        if (atEnd() || opensCode(peek()) || (open != "{" && peek().startsLine))
            failExpected(quotedCode(close));
        depth += peek().is(open) - peek().is(close);
        if (depth == 0)
            break;
    }
    const Span inside{first.file, first.offset, take().location.span.offset - first.offset};
    return std::string(ascii::trimmed(inside.text()));
}

std::optional<CodeBlock> TokenReader::takeCodeBlock()
{
    const Token& opener = take();
    const size_t first = position_;
    while (!atEnd() && !opensCode(peek()) && !closesCode(peek()))
        take();
    const char language = ascii::toLower(opener.text[0]);
    if (!closesCode(peek())) {
        const auto isOpenComment = [](const Token& token) { return token.text.starts_with("/*"); };
        if (Token last = tokens_[position_ - 1]; isOpenComment(last))
            lang::repairInvalidToken(last, sink_);
        else
            report(opener.location, {"unclosed-program", "this {} has no {}", opener.text,
                                     language == 'c'   ? "ENDCG"
                                     : language == 'h' ? "ENDHLSL"
                                                       : "ENDGLSL"});
        position_ = tokens_.size() - 1; // There is no telling where ShaderLab resumes.
        hasFailed_ = bracesAreWrong_ = true;
        return std::nullopt;
    }
    const std::span<const Token> tokens = tokens_.subspan(first, position_ - first);
    const Location end = take().location;
    using enum CodeBlock::Language;
    return CodeBlock{tokens, opener.location, end, language == 'c' ? Cg : language == 'h' ? Hlsl : Glsl};
}

void TokenReader::report(const Location& location, Message message, Words candidates)
{
    hasFailed_ = true;
    if (std::exchange(lastErrorPosition_, position_) != position_)
        sink_.misspelt(Severity::Error, location, std::move(message), candidates);
}

void TokenReader::reportExpected(const Message& what, Words candidates)
{
    Token found = peek();
    const Token& previous = tokens_[position_ - (position_ > 0)];
    if (found.kind == TokenKind::Invalid) {
        lang::repairInvalidToken(found, sink_);
        hasFailed_ = true;
        bracesAreWrong_ = true; // An open string or comment may have swallowed some.
    } else if (found.startsLine && position_ > 0 && !previous.is("{") && !previous.is("}") &&
               !closesCode(previous)) {
        report({previous.location.span.end()},
               {"expected-after", "expected {} after '{}'", what, previous.text});
    } else {
        report(found.location,
               {"expected-but-found", "expected {}, but found {}", what,
                describe(found, {"end-of-file", "the end of the file"})},
               candidates);
    }
}

void TokenReader::failExpected(const Message& what, Words candidates)
{
    reportExpected(what, candidates);
    throw Abort();
}

void TokenReader::reportUnclosed(const Location& brace)
{
    if (!std::exchange(bracesAreWrong_, true) && !hasFailed_)
        report(brace, {"unclosed-brace", "this '{{' has no '}}'"});
}

void TokenReader::recover(size_t start)
{
    // An ENDCG with no opener ahead means that the slip was the CGPROGRAM itself, and Cg lies between.
    const auto isMarker = [](const Token& token) { return opensCode(token) || closesCode(token); };
    const auto marker = std::find_if(tokens_.begin() + start, tokens_.end(), isMarker);
    if (marker != tokens_.end() && closesCode(*marker)) {
        position_ = marker - tokens_.begin() + 1;
        return;
    }
    const size_t failure = std::max(position_, start + 1);
    int depth = 0;
    for (position_ = start; !atEnd(); take()) {
        const bool endsLine = peek().startsLine && depth == 0 && !peek().is("{");
        if (position_ >= failure && (endsLine || opensCode(peek()) || (peek().is("}") && depth == 0)))
            break;
        depth = std::max(0, depth + peek().is("{") - peek().is("}"));
    }
}

} // namespace shaderpot::shaderlab
