#include "core/lang/shadertoy/token_tree.h"

#include "core/base/ascii.h"
#include "core/lang/source/number.h"

namespace shaderpot::shadertoy {

bool opensBracket(const lang::Token& token)
{
    return ascii::isOneOf(token.text, {"(", "[", "{"});
}

bool closesBracket(const lang::Token& token)
{
    return ascii::isOneOf(token.text, {")", "]", "}"});
}

TokenTree::TokenTree(std::span<const lang::Token> tokens) : tokens_(tokens)
{
    std::vector<size_t> open;
    for (size_t i = 0; i < size(); ++i) {
        partners_.push_back(i);
        if (opensBracket(at(i))) {
            open.push_back(i);
        } else if (closesBracket(at(i)) && !open.empty()) {
            partners_[open.back()] = i;
            open.pop_back();
        }
    }
    // Scopes are not followed, so a name counts only if it is declared once.
    for (size_t i = 1; i < size(); ++i) {
        const bool isDeclared = ascii::isOneOf(at(i - 1).text, {"int", "uint", "float"}) ||
                                (at(i - 1).is(",") && at(i + 1).is("="));
        if (!isDeclared || at(i).kind != lang::TokenKind::Name)
            continue;
        const bool isConstant =
            at(i - 2).is("const") && at(i + 1).is("=") && !constants_.contains(at(i).text);
        const size_t end = skip(i + 2 + at(i + 2).is("-"));
        const bool isAlone = at(end).is(";") || at(end).is(",");
        constants_.insert_or_assign(at(i).text, isConstant && isAlone ? valueOf(i + 2, end) : std::nullopt);
    }
}

size_t TokenTree::find(size_t index, std::string_view wanted) const
{
    while (index < size() && !at(index).is(wanted) && !at(index).is("}"))
        index = skip(index);
    return index;
}

std::optional<double> TokenTree::valueOf(size_t first, size_t end) const
{
    double sign = 1;
    for (; first < end && (at(first).is("-") || (at(first).is("(") && skip(first) == end)); ++first) {
        sign *= at(first).is("-") ? -1 : 1;
        end -= at(first).is("(");
    }
    if (first + 1 != end)
        return std::nullopt;
    if (const auto constant = constants_.find(at(first).text); constant != constants_.end())
        return constant->second ? std::optional(sign * *constant->second) : std::nullopt;
    const auto number =
        at(first).kind == lang::TokenKind::Number ? lang::parseNumber(at(first).text) : std::nullopt;
    return number ? std::optional(sign * number->value) : std::nullopt;
}

} // namespace shaderpot::shadertoy
