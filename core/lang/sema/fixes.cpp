#include "core/lang/sema/fixes.h"

#include "core/base/ascii.h"
#include "core/lang/source/preprocessor.h"

#include <algorithm>
#include <fmt/format.h>

namespace shaderpot::lang {

bool isUsersText(const syntax::Name& word)
{
    const Span* written = writtenAt(word.location);
    return written && written->text() == word.text;
}

Fix insertingAtStart(const PreprocessedProgram& text, const Location& user, Message title,
                     std::string_view lines)
{
    const auto first = std::ranges::find_if(text.tokens, [&](const Token& token) {
        return token.kind != TokenKind::Module && token.location.span.file == user.span.file;
    });
    if (first == text.tokens.end() || user.span.file->isBuiltIn())
        return {};
    return {std::move(title), {insertingLines(first->location.span, lines)}};
}

Fix addingMember(const Struct& structure, const std::string& macro)
{
    if (structure.fields.empty() || structure.fields.back().location.span.file->isBuiltIn())
        return {};
    const Span& last = structure.fields.back().location.span;
    const size_t brace = last.file->text().find('}', last.offset);
    if (brace == std::string_view::npos)
        return {};
    const SourceFile& file = *last.file;
    const int line = file.line(uint32_t(brace));
    if (line == last.line())
        return {{"add-code", "Add {}", macro}, {replacing({&file, uint32_t(brace), 0}, macro + ' ')}};
    const std::string_view indentation =
        file.text().substr(file.lineStart(last.line()), file.indentation(last.offset));
    return {{"add-code", "Add {}", macro},
            {replacing({&file, file.lineStart(line), 0},
                       fmt::format("{}{}{}", indentation, macro, lineEndOf(file.text())))}};
}

Fix renaming(const PreprocessedProgram& text, std::string_view name, const std::string& newName)
{
    Fix fix{{"change-to", "Change to {}", newName}};
    std::set<std::pair<const SourceFile*, uint32_t>> changed;
    for (size_t i = 0; i < text.tokens.size(); ++i) {
        const Token& token = text.tokens[i];
        if (token.is(newName) && !builtInType(newName))
            return {};
        // In front of a type, a word such as `triangle` or `linear` is the keyword.
        const bool isQualifier = i + 2 < text.tokens.size() && text.tokens[i + 1].kind == TokenKind::Name &&
                                 text.tokens[i + 2].kind == TokenKind::Name;
        if (!token.is(name) || isQualifier || !isUsersText({token.text, token.location}))
            continue;
        const Span& span = *writtenAt(token.location);
        if (changed.emplace(span.file, span.offset).second)
            fix.edits.push_back(replacing(span, newName));
    }
    return fix;
}

Fix removingDeclaration(const Location& type, const Location& name)
{
    const SourceFile& file = *name.span.file;
    const std::string_view text = file.text();
    const int line = name.span.line();
    const size_t lineStart = file.lineStart(line);
    const size_t lineEnd = file.lineStart(line + 1);
    size_t start = type.span.offset;
    size_t end = text.find_first_of(",;", start);
    if (type.span.file != &file || name.macroBody.file || start < lineStart || end >= lineEnd ||
        text[end] != ';' || text.find(';', name.span.offset) != end++)
        return {};
    // Qualifiers go with it.
    const size_t previous = text.substr(lineStart, start - lineStart).find_last_of(";{})/");
    start = previous == text.npos ? lineStart : lineStart + previous + 1;
    if (start == lineStart && ascii::trimmed(text.substr(end, lineEnd - end)).empty())
        end = lineEnd;
    return {{"remove-declaration", "Remove this declaration"},
            {replacing({&file, uint32_t(start), uint32_t(end - start)}, "")}};
}

std::optional<uint32_t> endOfArguments(const Span& name)
{
    constexpr size_t longestArguments = 4096;
    const uint32_t start = name.end().offset;
    const SourceFile rest("", std::string(name.file->text().substr(start, longestArguments)));
    Lexer lexer(rest);
    int depth = 0;
    for (Token token = lexer.next(); token.kind != TokenKind::End && (depth > 0 || token.is("("));
         token = lexer.next()) {
        depth += token.is("(") - token.is(")");
        if (depth == 0)
            return start + token.location.span.end().offset;
    }
    return std::nullopt;
}

} // namespace shaderpot::lang
