#include "core/lang/assist/property_edits.h"

#include "core/base/ascii.h"
#include "core/lang/shaderlab/token_reader.h"

#include <fmt/format.h>

namespace shaderpot::assist {

using lang::Token;

Span startOfTopLevelItem(const Cursor& cursor)
{
    size_t start = 0;
    int depth = 0;
    bool inDirective = false;
    for (size_t i = 0; i < cursor.index(); ++i) {
        const Token& token = cursor.at(i);
        inDirective = token.startsLine ? token.is("#") : inDirective;
        depth = shaderlab::opensCode(token) ? 0 : depth + (inDirective ? 0 : token.is("{") - token.is("}"));
        const bool endsItem = inDirective ? cursor.at(i + 1).startsLine
                                          : token.is(";") || token.is("}") || shaderlab::opensCode(token);
        if (depth == 0 && endsItem)
            start = i + 1;
    }
    Span place = cursor.at(start).location.span;
    // Above the comment that belongs to it.
    const SourceFile& file = cursor.file();
    for (int line = place.line() - 1; line > 0 && cursor.at(start).startsLine; --line) {
        const uint32_t text = file.lineStart(line) + file.indentation(file.lineStart(line));
        if (!file.text().substr(text).starts_with("//"))
            break;
        place.offset = text;
    }
    return place;
}

std::optional<TextEdit> addingProperty(const Cursor& cursor, const std::string& property)
{
    const std::vector<Token>& tokens = cursor.shader().tokens;
    const auto isWord = [](std::string_view word) {
        return [word](const Token& token) { return ascii::equalsAnyCase(token.text, word); };
    };
    auto token = std::ranges::find_if(tokens, isWord("Properties"));
    if (token == tokens.end()) {
        token = std::ranges::find_if(tokens, isWord("{"));
        return token == tokens.end()
                   ? std::nullopt
                   : std::optional(insertingLines(token[1].location.span,
                                                  fmt::format("Properties\n{{\n    {}\n}}", property)));
    }
    const Token* lastLine = &*token;
    for (int depth = 0; ++token != tokens.end() && (depth += token->is("{") - token->is("}")) > 0;)
        lastLine = token->startsLine ? &*token : lastLine;
    if (token == tokens.end())
        return std::nullopt;
    const SourceFile& file = cursor.shaderFile();
    const uint32_t lastStart = file.lineStart(lastLine->location.span.line());
    const std::string indentation(file.text().substr(lastStart, file.indentation(lastStart)));
    const bool isFirst = lastLine->is("{") || isWord("Properties")(*lastLine);
    if (!token->startsLine)
        return replacing({&file, token->location.span.offset, 0}, property + ' ');
    return replacing(
        {&file, file.lineStart(token->location.span.line()), 0},
        fmt::format("{}{}{}{}", indentation, isFirst ? "    " : "", property, lineEndOf(file.text())));
}

} // namespace shaderpot::assist
