#include "core/lang/shadertoy/probe.h"

#include "core/base/ascii.h"
#include "core/base/text_edit.h"
#include "core/lang/shadertoy/statements.h"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <set>

namespace shaderpot::shadertoy {

namespace {

std::string callFor(const lang::ProbeSlot& slot)
{
    return fmt::format(" shaderpot_probe({}, {});", slot.number, slot.label);
}

void addCalls(Fix& fix, const SimpleStatement& statement, const std::string& calls)
{
    const Span& first = statement.tokens.front().location.span;
    const Span end = statement.tokens.back().location.span.end();
    fix.edits.push_back(replacing({first.file, first.offset, 0},
                                  (statement.isBare ? "{" : "") + (statement.jumps() ? calls : "")));
    fix.edits.push_back(replacing({end.file, end.offset, 0},
                                  (statement.jumps() ? "" : calls) + (statement.isBare ? "}" : "")));
}

/// For a line with no statement of its own: after the last thing that ends in a function by then.
std::optional<uint32_t> placeBetweenStatements(std::span<const lang::Token> tokens, int line)
{
    std::optional<uint32_t> place;
    int braces = 0;
    int brackets = 0;
    bool isBegun = false; // A header that started by the line is not over yet.
    for (const lang::Token& token : tokens) {
        const Span& span = token.location.span;
        if (span.line() > line && (!isBegun || braces == 0))
            break;
        brackets += token.is("(") - token.is(")");
        braces += token.is("{") - token.is("}");
        isBegun = brackets > 0 || !ascii::isOneOf(token.text, {";", "{", "}"});
        if (!isBegun && braces > 0)
            place = span.end().offset;
        if (token.is("}") && braces == 0 && span.line() < line)
            place.reset();
    }
    return place;
}

bool isPlainType(std::string_view name)
{
    return ascii::isOneOf(name, {"float", "int", "uint", "bool"}) ||
           (name.size() >= 4 &&
            ascii::isOneOf(name.substr(0, name.size() - 1), {"vec", "ivec", "uvec", "bvec"}));
}

/// The names that a declaration of scalars or vectors gives a value.
std::vector<std::string_view> declaredIn(std::span<const lang::Token> tokens)
{
    std::vector<std::string_view> names;
    const size_t type = tokens[0].is("const");
    int depth = 0;
    for (size_t index = type + 1; index + 1 < tokens.size() && isPlainType(tokens[type].text); ++index) {
        depth += tokens[index].is("(") - tokens[index].is(")");
        if (tokens[type + 1].is("["))
            break;
        if (depth == 0 && (index == type + 1 || tokens[index - 1].is(",")) && tokens[index + 1].is("="))
            names.push_back(tokens[index].text);
    }
    return names;
}

/// Those that are also declared as a matrix, an array or a struct somewhere in the file.
std::set<std::string_view> namesOfOtherTypes(std::span<const lang::Token> tokens)
{
    std::set<std::string_view> names;
    std::set<std::string_view> structs;
    int depth = 0;
    std::optional<int> listDepth; // Within a declaration of another type.
    for (size_t index = 1; index + 1 < tokens.size(); ++index) {
        const lang::Token& before = tokens[index - 1];
        depth += before.is("(") - before.is(")");
        if (before.is("struct"))
            structs.insert(tokens[index].text);
        if (before.is(";") || before.is("{") || (isPlainType(before.text) && listDepth == depth))
            listDepth.reset();
        const bool followsType =
            before.text.starts_with("mat") || structs.contains(before.text) || before.is("]");
        if (followsType && ascii::isNameCharacter(tokens[index].text[0]))
            listDepth = depth;
        if (followsType || (before.is(",") && listDepth == depth) ||
            (isPlainType(before.text) && tokens[index + 1].is("[")))
            names.insert(tokens[index].text);
    }
    return names;
}

} // namespace

ProbedText withProbe(const SourceFile& file, const lang::Probe& probe)
{
    lang::ProbeSlot slot{0, file.name(), probe.line, probe.expression, 4, true};
    std::ranges::replace_if(
        slot.label, [](char c) { return c == '\n' || c == '\r'; }, ' ');
    const std::vector<lang::Token> tokens = codeTokens(file);
    std::optional<SimpleStatement> last;
    for (const SimpleStatement& statement : simpleStatements(tokens)) {
        const bool isOnLine = statement.tokens.front().location.span.line() <= probe.line &&
                              statement.tokens.back().location.span.line() >= probe.line;
        if (isOnLine && !(last && statement.jumps()))
            last = statement;
    }
    Fix fix;
    if (last)
        addCalls(fix, *last, callFor(slot));
    else if (const std::optional<uint32_t> place = placeBetweenStatements(tokens, probe.line))
        fix.edits.push_back(replacing({&file, *place, 0}, callFor(slot)));
    else
        return {};
    return {edited(std::string(file.text()), file.name(), fix), {slot}};
}

ProbedText withLocalsProbed(const SourceFile& file)
{
    const std::vector<lang::Token> tokens = codeTokens(file);
    const std::set<std::string_view> unfit = namesOfOtherTypes(tokens);
    ProbedText probed;
    Fix fix;
    for (const SimpleStatement& statement : simpleStatements(tokens)) {
        const std::span own = statement.tokens;
        std::vector<std::string_view> names = declaredIn(own);
        const size_t sign = own.size() > 3 && own[1].is(".") ? 3 : 1;
        if (own.size() > sign && !unfit.contains(own[0].text) &&
            ascii::isOneOf(own[sign].text, {"=", "+=", "-=", "*=", "/=", "++", "--"}) && !statement.jumps())
            names.push_back(own[0].text);
        std::string calls;
        for (const std::string_view name : names) {
            probed.probeSlots.push_back({int(probed.probeSlots.size()), file.name(),
                                         own.back().location.span.line(), std::string(name), 4, true,
                                         statement.isInLoop});
            calls += callFor(probed.probeSlots.back());
        }
        if (!calls.empty())
            addCalls(fix, statement, calls);
    }
    probed.text = edited(std::string(file.text()), file.name(), fix);
    return probed;
}

} // namespace shaderpot::shadertoy
