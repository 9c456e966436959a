#include "core/lang/source/dialect.h"

#include <algorithm>

namespace shaderpot::lang {

std::span<const std::string_view> keywords(Dialect dialect)
{
    static constexpr std::string_view cg[] = {"if",     "else",    "for",   "while",    "do",      "switch",
                                              "case",   "default", "break", "continue", "return",  "discard",
                                              "struct", "typedef", "const", "static",   "uniform", "in",
                                              "out",    "inout",   "true",  "false",    "inline",  "extern"};
    static constexpr std::string_view glsl[] = {
        "if",     "else",     "for",    "while",    "do",        "switch", "case",    "default",
        "break",  "continue", "return", "discard",  "struct",    "const",  "uniform", "in",
        "out",    "inout",    "true",   "false",    "precision", "lowp",   "mediump", "highp",
        "layout", "flat",     "smooth", "centroid", "invariant", "varying"};
    return dialect == Dialect::Glsl ? std::span<const std::string_view>(glsl) : cg;
}

bool isKeyword(std::string_view name, Dialect dialect)
{
    const std::span<const std::string_view> words = keywords(dialect);
    // The parser asks this of nearly every token, and the first letter rules most words out.
    return std::ranges::any_of(
        words, [name](std::string_view word) { return name.starts_with(word[0]) && name == word; });
}

} // namespace shaderpot::lang
