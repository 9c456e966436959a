#include "core/lang/shadertoy/size_limits.h"

#include "core/base/ascii.h"
#include "core/lang/passes/stage_size.h"
#include "core/lang/source/source_limits.h"

#include <fmt/format.h>

namespace shaderpot::shadertoy {

namespace limits = lang::limits;
using lang::TokenKind;

namespace {

void checkNesting(const TokenTree& tree, DiagnosticSink& sink)
{
    struct Level {
        bool isList; ///< Its commas are no operators.
        int chain = 0;
        int inner = 0;   ///< The tallest bracket in the chain.
        int tallest = 0; ///< Of the items before this one.

        int height() const { return chain + inner; }
    };
    std::vector<Level> open{{true}};
    for (size_t i = 0; i < tree.size(); ++i) {
        const lang::Token& token = tree.at(i);
        if (opensBracket(token)) {
            const lang::Token& previous = tree.at(i - 1);
            open.back().chain += token.is("[");
            open.push_back({(token.is("(") && (previous.kind == TokenKind::Name || previous.is("]"))) ||
                            (token.is("{") && (previous.is("=") || previous.is(",")))});
        } else if (closesBracket(token) && open.size() > 1) {
            const Level closed = open.back();
            open.pop_back();
            open.back().inner =
                token.is("}") ? 0 : std::max({open.back().inner, closed.height(), closed.tallest});
        } else if (token.is(";") || (token.is(",") && open.back().isList)) {
            open.back() = {open.back().isList, 0, 0, std::max(open.back().tallest, open.back().height())};
        } else if (token.kind == TokenKind::Symbol && !token.is(".")) {
            ++open.back().chain;
        }
        if (std::ssize(open) > limits::nesting)
            return sink.error(token.location, {"glsl-brackets-too-deep",
                                               "brackets are nested more than {} deep", limits::nesting});
        if (open.back().height() > limits::expressionHeight)
            return sink.error(token.location, {"glsl-expression-too-long",
                                               "this expression has more than {} operators; split it",
                                               limits::expressionHeight});
    }
}

/// A type is followed by a name, or by an array's size and then a name.
void checkDeclarations(const TokenTree& tree, DiagnosticSink& sink)
{
    lang::StageSize size(sink);
    std::map<std::string_view, double> structSizes;
    std::string_view openStruct;
    double typeSize = 1;
    for (size_t i = 0; i < tree.size(); ++i) {
        const lang::Token& token = tree.at(i);
        const lang::Token& previous = tree.at(i - 1);
        if (!opensBracket(token) && !closesBracket(token) && !token.is(",") && !token.is(";"))
            size.addTerm(token.location);
        if (ascii::isOneOf(token.text, {"if", "switch", "case", "?"}))
            size.addBranch(token.location);
        else if (token.is("for") || token.is("while"))
            size.addLoop(token.location);
        else if (previous.is("struct") || token.is("}"))
            openStruct = token.is("}") ? "" : token.text;
        else if (token.kind == TokenKind::Name && tree.startsFunction(i))
            size.addFunction(token.location);
        else if (token.kind == TokenKind::Name && !ascii::isOneOf(previous.text, {"return", "else", "do"}) &&
                 (previous.kind == TokenKind::Name || (previous.is(",") && !openStruct.empty())) &&
                 ascii::isOneOf(tree.at(i + 1).text, {"=", ";", ",", "["})) {
            size.addVariable(token.location);
            if (const auto known = structSizes.find(previous.text); !previous.is(","))
                typeSize = known == structSizes.end() ? 1 : known->second;
            const double count =
                tree.at(i + 1).is("[") ? tree.valueOf(i + 2, tree.skip(i + 1) - 1).value_or(1) : 1;
            const double total =
                openStruct.empty() ? typeSize * count : structSizes[openStruct] += typeSize * count;
            if (total > limits::scalarsPerType)
                return sink.error(token.location,
                                  {"glsl-variable-too-large", "a variable may have {} elements at most",
                                   limits::scalarsPerType});
        }
    }
}

} // namespace

void checkSizeLimits(const TokenTree& tree, DiagnosticSink& sink)
{
    checkNesting(tree, sink);
    checkDeclarations(tree, sink);
}

} // namespace shaderpot::shadertoy
