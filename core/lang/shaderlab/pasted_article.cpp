#include "core/lang/shaderlab/pasted_article.h"

#include "core/base/ascii.h"

#include <QRegularExpression>
#include <fmt/format.h>

namespace shaderpot::shaderlab {

namespace {

/// Lines are counted from 1, and the range includes both ends.
struct LineRange {
    int first = 1;
    int last = 0;

    bool contains(int line) const { return line >= first && line <= last; }
};

std::string_view textOf(const SourceFile& file, LineRange lines)
{
    return file.text().substr(file.lineStart(lines.first),
                              file.lineStart(lines.last + 1) - file.lineStart(lines.first));
}

std::string_view trimmedLine(const SourceFile& file, int line)
{
    return ascii::trimmed(textOf(file, {line, line}));
}

std::vector<int> linesMatching(const SourceFile& code, const char* pattern)
{
    constexpr size_t longestStart = 200;
    const QRegularExpression start(pattern, QRegularExpression::CaseInsensitiveOption);
    std::vector<int> lines;
    for (int line = 1; line <= code.lineCount(); ++line) {
        const std::string_view text = trimmedLine(code, line).substr(0, longestStart);
        if (!text.empty() && start.match(QString::fromUtf8(text)).hasMatch())
            lines.push_back(line);
    }
    return lines;
}

/// The first of `lines` after `line`, or else the one past the file's end.
int nextOf(const std::vector<int>& lines, int line, const SourceFile& file)
{
    const auto next = std::ranges::upper_bound(lines, line);
    return next == lines.end() ? file.lineCount() + 1 : *next;
}

/// Removes the fences, and makes a comment of each other line that is outside `kept`.
Fix keepingOnly(const std::vector<LineRange>& kept, const SourceFile& file, const std::vector<int>& fences,
                Message title)
{
    Fix fix{std::move(title)};
    auto range = kept.begin();
    for (int line = 1; line <= file.lineCount(); ++line) {
        while (range != kept.end() && range->last < line)
            ++range;
        const std::string_view text = trimmedLine(file, line);
        if (std::ranges::binary_search(fences, line))
            fix.edits.push_back(
                replacing({&file, file.lineStart(line), uint32_t(textOf(file, {line, line}).size())}, ""));
        else if (!text.empty() && !text.starts_with("//") && (range == kept.end() || !range->contains(line)))
            fix.edits.push_back(replacing({&file, file.lineStart(line), 0}, "// "));
    }
    return fix;
}

Diagnostic problemOn(int line, const SourceFile& file, Message message, Fix fix)
{
    return {Severity::Error, file.name(), line, 1, 1, std::move(message), std::move(fix)};
}

/// The line where the shader that starts `within` closes, or else the last of those lines. A brace too many
/// is the shader's own error, so it goes on to the last brace that closes nothing.
int endOfShader(const SourceFile& file, const SourceFile& code, LineRange within)
{
    // In a listing that has lost its line breaks, a comment hides the braces.
    const std::string start = ascii::upper(trimmedLine(file, within.first));
    if (start.find("ENDCG") != start.npos || start.find("ENDHLSL") != start.npos)
        return within.first;
    int end = within.last;
    int depth = 0;
    int lowest = 1;
    for (int line = within.first; line <= within.last; ++line) {
        for (const char c : trimmedLine(code, line)) {
            depth += (c == '{') - (c == '}');
            if (c == '}' && depth < lowest) {
                lowest = depth;
                end = line;
            }
        }
    }
    return end;
}

/// The fenced listings that are worth keeping, in a text that has no whole shader.
std::vector<LineRange> listingsToKeep(const SourceFile& code, const std::vector<int>& fences)
{
    std::vector<LineRange> listings;
    for (size_t i = 0; i + 1 < fences.size(); i += 2)
        listings.push_back({fences[i], fences[i + 1]});
    const auto isListed = [&](int line) {
        return std::ranges::any_of(listings, [line](LineRange each) { return each.contains(line); });
    };
    // A fence may have been pasted into the middle of the user's own code.
    if (fences.size() % 2 != 0 ||
        !std::ranges::all_of(linesMatching(code, R"(\{$|^\}|^#\s*(define|include|pragma)\b)"), isListed))
        return {{1, code.lineCount()}};
    // Loose statements come from different functions, and make no program together.
    if (textOf(code, listings[0]).find('{') == std::string_view::npos &&
        linesMatching(code, R"(^\w+\s+(vert|frag|surf|mainImage)\w*\s*\()").empty())
        listings.resize(1);
    return listings;
}

/// Where the comment, the string or the `#if 0` that starts at `offset` ends. `offset` if none starts there.
size_t endOfNonCode(std::string_view text, size_t offset)
{
    const std::string_view rest = text.substr(offset);
    const auto lineEnd = [&] { return std::min(rest.find_first_of("\r\n"), rest.size()); };
    if (rest.starts_with("//"))
        return offset + lineEnd();
    if (rest.starts_with("/*")) {
        const size_t close = rest.find("*/", 2);
        return close == rest.npos ? text.size() : offset + close + 2;
    }
    if (rest.starts_with('"')) {
        const size_t close = rest.find('"', 1);
        // A label or a tooltip may run over lines. Quotes in prose are not trusted to.
        const bool isLabel = offset > 0 && text[offset - 1] == '(';
        return close != rest.npos && (isLabel || rest.substr(0, close).find_first_of("\r\n") == rest.npos)
                   ? offset + close + 1
                   : offset;
    }
    if (!rest.starts_with("#if 0"))
        return offset;
    int depth = 0;
    for (size_t place = 0; place != rest.npos; place = rest.find('#', place + 1)) {
        const std::string_view directive = rest.substr(place);
        depth += directive.starts_with("#if") - directive.starts_with("#endif");
        if (depth == 0 || (depth == 1 && directive.starts_with("#el")))
            return offset + place;
    }
    return text.size();
}

/// Extends the shader's lines to the start or the end of the file, if only comments lie there.
LineRange withSurroundingComments(LineRange shader, const SourceFile& code)
{
    const auto isBlank = [&](LineRange lines) { return ascii::trimmed(textOf(code, lines)).empty(); };
    return {isBlank({1, shader.first - 1}) ? 1 : shader.first,
            isBlank({shader.last + 1, code.lineCount()}) ? code.lineCount() : shader.last};
}

} // namespace

SourceFile withOnlyCode(const SourceFile& file)
{
    std::string code(file.text());
    for (size_t offset = 0; offset < code.size();) {
        const size_t end = endOfNonCode(file.text(), offset);
        const size_t quote = end > offset && code[offset] == '"'; // The quotes stay, to tell `Shader "A"` by.
        for (size_t i = offset + quote; i + quote < end; ++i)
            code[i] = code[i] == '\r' || code[i] == '\n' ? code[i] : ' ';
        offset = std::max(end, offset + 1);
    }
    return {file.name(), std::move(code)};
}

std::optional<Diagnostic> findArticleText(const SourceFile& file, const SourceFile& code)
{
    const Message fenceMessage{"pasted-code-fence", "a Markdown code fence came along with the code"};
    const std::vector<int> fences = linesMatching(code, "^(```|~~~)");
    const std::vector<int> shaders = linesMatching(code, R"(^Shader\s*["\x{201C}])");
    if (shaders.empty()) {
        if (fences.empty())
            return std::nullopt;
        return problemOn(fences[0], file, fenceMessage,
                         keepingOnly(listingsToKeep(code, fences), file, fences,
                                     {"keep-only-code", "Keep only the code"}));
    }

    const int first = shaders[0];
    const bool isFenced = (std::ranges::lower_bound(fences, first) - fences.begin()) % 2 == 1;
    const int limit =
        std::min(nextOf(shaders, first, file), isFenced ? nextOf(fences, first, file) : INT_MAX);
    const std::string_view before = textOf(code, {1, first - 1});
    // Numbers alone are a column of line numbers, which has a fix of its own.
    const bool hasWordsBefore = before.find_first_not_of(" \t\r\n0123456789") != before.npos;
    if (fences.empty() && shaders.size() == 1 && !hasWordsBefore)
        return std::nullopt;

    const LineRange kept =
        withSurroundingComments({first, endOfShader(file, code, {first, limit - 1})}, code);
    Message message =
        !fences.empty() ? fenceMessage
        : hasWordsBefore
            ? Message{"text-before-shader", "this comes before the shader, which starts on line {}", first}
            : Message{"text-after-shader", "this comes after the shader, which starts on line {}", first};
    if (shaders.size() > 1)
        message = {"several-shaders", "{}; a file holds one shader, and this text has {}", message,
                   shaders.size()};
    const int line = !fences.empty()  ? fences[0]
                     : hasWordsBefore ? code.line(uint32_t(before.find_first_not_of(" \t\r\n")))
                                      : shaders[1];
    return problemOn(line, file, std::move(message),
                     keepingOnly({kept}, file, fences,
                                 shaders.size() > 1
                                     ? Message{"keep-first-shader", "Keep only the first shader"}
                                     : Message{"keep-only-shader", "Keep only the shader"}));
}

std::optional<Diagnostic> findRepeatedParts(const SourceFile& file, const SourceFile& code)
{
    if (!linesMatching(code, R"(^((Sub)?Shader\s*("|\{|$)|Pass\s*(\{|$)|(CG|HLSL)PROGRAM))").empty())
        return std::nullopt;
    int repeat = INT_MAX;
    for (const char* part :
         {R"(^Properties\s*(\{|$))", R"(^\w+\s+vert\s*\()", R"(^\w+\s+frag\s*\()", R"(^void\s+surf\s*\()"}) {
        if (const std::vector<int> lines = linesMatching(code, part); lines.size() > 1)
            repeat = std::min(repeat, lines[1]);
    }
    const std::vector<int> starts = linesMatching(
        code,
        R"(^(Properties\s*(\{|$)|struct\s|#\s*(pragma|include|define)\b|void\s+surf|\w+\s+(vert|frag)\s*\(|(float|half|fixed|sampler|uniform)\w*\s+\w+))");
    std::vector<int> ends = linesMatching(code, R"(\};?$)");
    std::erase_if(ends, [repeat](int line) { return line >= repeat; });
    if (repeat == INT_MAX || starts.empty() || ends.empty())
        return std::nullopt;
    return problemOn(
        repeat, file,
        {"repeated-shader-parts", "the parts of another shader start here, and a file holds one shader"},
        keepingOnly({{starts[0], ends.back()}}, file, {},
                    {"keep-first-shader", "Keep only the first shader"}));
}

} // namespace shaderpot::shaderlab
