#include "core/shadertoy/probe.h"

#include "core/base/ascii.h"
#include "core/cg/lexer.h"

#include <fmt/format.h>

namespace shaderpot::shadertoy {

std::optional<std::string> withProbe(const SourceFile& file, const cg::Probe& probe)
{
    std::optional<uint32_t> place;
    int braces = 0;
    int brackets = 0;
    bool jumps = false;
    bool isBegun = false; // A statement that started by the line is not over yet.
    for (const cg::Token& token : cg::tokenize(file)) {
        const Span& span = token.location.span;
        if (span.line() > probe.line && (!isBegun || braces == 0))
            break;
        brackets += token.is("(") - token.is(")");
        braces += token.is("{") - token.is("}");
        jumps |= ascii::isOneOf(token.text, {"return", "break", "continue", "discard"});
        isBegun = brackets > 0 || !ascii::isOneOf(token.text, {";", "{", "}"});
        if (!isBegun && braces > 0 && !jumps)
            place = span.end().offset;
        if (token.is("}") && braces == 0 && span.line() < probe.line)
            place.reset();
        jumps &= isBegun || span.line() >= probe.line;
    }
    std::string expression = probe.expression;
    std::ranges::replace_if(
        expression, [](char c) { return c == '\n' || c == '\r'; }, ' ');
    return place ? std::optional(std::string(file.text())
                                     .insert(*place, fmt::format(" shaderpot_probe({});", expression)))
                 : std::nullopt;
}

} // namespace shaderpot::shadertoy
