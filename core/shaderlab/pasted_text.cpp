#include "core/shaderlab/pasted_text.h"

#include "core/base/ascii.h"
#include "core/cg/lexer.h"
#include "core/shaderlab/line_breaks.h"

#include <QRegularExpression>

#include <fmt/format.h>

namespace shaderpot::shaderlab {

namespace {

using cg::Token;

Span lineOf(const SourceFile& file, int line)
{
    return {&file, file.lineStart(line), file.lineStart(line + 1) - file.lineStart(line)};
}

Diagnostic problemAt(const SourceFile& file, uint32_t offset, std::string message, Fix fix)
{
    const LineColumn place = file.position(offset);
    return {Severity::Error, file.name(), place.line, place.column, 1, std::move(message), std::move(fix)};
}

void commentOut(const SourceFile& file, int first, int last, Fix& fix)
{
    for (int line = first; line <= last; ++line) {
        const std::string_view text = ascii::trimmed(lineOf(file, line).text());
        if (!text.empty() && !text.starts_with("//"))
            fix.edits.push_back(replacing({&file, file.lineStart(line), 0}, "// "));
    }
}

std::optional<Diagnostic> findFences(const SourceFile& file)
{
    Fix fix{"Remove the fences"};
    std::vector<int> lines;
    for (int line = 1; line <= file.lineCount(); ++line) {
        const std::string_view text = ascii::trimmed(lineOf(file, line).text());
        if (text.starts_with("```") || text.starts_with("~~~")) {
            lines.push_back(line);
            fix.edits.push_back(replacing(lineOf(file, line), ""));
        }
    }
    if (lines.empty())
        return std::nullopt;
    if (lines.size() > 1 && file.text().find('{') > file.lineStart(lines.front()) &&
        file.text().rfind('}') < file.lineStart(lines.back())) {
        commentOut(file, 1, lines.front() - 1, fix);
        commentOut(file, lines.back() + 1, file.lineCount(), fix);
    }
    return problemAt(file, file.lineStart(lines.front()), "a Markdown code fence came along with the code",
                     std::move(fix));
}

/// A column above or below a listing, or a number in front of each line.
std::optional<Diagnostic> findLineNumbers(const SourceFile& file)
{
    static const QRegularExpression numbered(
        R"(^[\h\x{FEFF}]*(?:[-*\x{2022}]\h+)?(\d{1,5})(?![\d,]|\.\d|\.?[fh]?\h*[,*/+)](?![/*]))[.:|]?\h?)");
    constexpr size_t shortestRun = 3;
    Fix fix{"Remove the line numbers"};
    std::vector<std::pair<Span, int>> run; // Each number, with its line.
    bool isColumn = true;
    int previous = 0;
    const auto finishRun = [&] {
        for (const auto& [number, line] : run.size() < shortestRun ? decltype(run)() : run)
            fix.edits.push_back(replacing(isColumn ? lineOf(file, line) : number, ""));
        run.clear();
        isColumn = true;
    };
    for (int line = 1; line <= file.lineCount(); ++line) {
        const Span whole = lineOf(file, line);
        if (ascii::trimmed(whole.text()).empty())
            continue;
        const QRegularExpressionMatch match = numbered.match(QString::fromUtf8(whole.text().substr(0, 200)));
        if (!match.hasMatch() || match.captured(1).toInt() != previous + 1)
            finishRun();
        if (!match.hasMatch())
            continue;
        previous = match.captured(1).toInt();
        const auto length = uint32_t(match.captured().toUtf8().size());
        run.emplace_back(Span{&file, whole.offset, length}, line);
        isColumn &= ascii::trimmed(whole.text().substr(length)).empty();
    }
    finishRun();
    if (fix.edits.empty())
        return std::nullopt;
    const uint32_t first = fix.edits[0].offset;
    return problemAt(file, first, "a page's line numbers came along with the code", std::move(fix));
}

std::optional<Diagnostic> findLostLineBreaks(const SourceFile& file)
{
    for (int line = 1; line <= file.lineCount(); ++line) {
        const Span whole = lineOf(file, line);
        const std::string text = ascii::upper(whole.text());
        const size_t program = text.find("PROGRAM");
        const size_t pragma = text.find("#PRAGMA", program);
        if (pragma == text.npos || text.find("END", pragma) == text.npos ||
            ascii::trimmed(text).starts_with("//"))
            continue;
        return problemAt(file, whole.offset + uint32_t(pragma),
                         "this program has lost its line breaks, and each #pragma needs a line of its own",
                         {"Restore the line breaks",
                          {replacing(whole, withLineBreaks(whole.text(), lineEndOf(file.text())))}});
    }
    return std::nullopt;
}

/// Empty if there is none.
Span propertiesIn(std::span<const Token> tokens)
{
    for (size_t start = 0; start + 1 < tokens.size(); ++start) {
        if (!ascii::equalsAnyCase(tokens[start].text, "Properties") || !tokens[start + 1].is("{"))
            continue;
        const Span& first = tokens[start].location.span;
        for (size_t i = start + 1, depth = 0; i < tokens.size(); ++i) {
            depth += tokens[i].is("{") - tokens[i].is("}");
            if (depth == 0)
                return {first.file, first.offset, tokens[i].location.span.end().offset - first.offset};
        }
        break;
    }
    return {};
}

/// The program's first lines, for the functions that it has. Empty if none of them looks like an entry point.
std::string pragmasFor(std::span<const Token> tokens)
{
    const auto functionLike = [&](std::string_view start) {
        for (size_t i = 1; i + 1 < tokens.size(); ++i) {
            if (tokens[i - 1].kind == cg::TokenKind::Name && tokens[i + 1].is("(") &&
                ascii::upper(tokens[i].text).starts_with(start))
                return std::string(tokens[i].text);
        }
        return std::string();
    };
    if (const std::string surface = functionLike("SURF"); !surface.empty()) {
        const bool isStandard = std::ranges::count(tokens, "SurfaceOutputStandard", &Token::text) > 0;
        return fmt::format("#pragma surface {} {}\n", surface, isStandard ? "Standard" : "Lambert");
    }
    const std::string vertex = functionLike("VERT");
    const std::string fragment = functionLike("FRAG");
    if (vertex.empty() && fragment.empty())
        return {};
    return fmt::format("#pragma vertex {}\n#pragma fragment {}\n#pragma multi_compile_fwdbase\n#include "
                       "\"Lighting.cginc\"\n#include \"AutoLight.cginc\"\n",
                       vertex.empty() ? "vert_img" : vertex, fragment.empty() ? "frag" : fragment);
}

/// Empty if the parts do not make a shader.
std::string framed(const SourceFile& file, std::span<const Token> tokens)
{
    const auto has = [&](std::initializer_list<std::string_view> words) {
        return std::ranges::any_of(
            tokens, [&](const Token& token) { return ascii::isOneOfAnyCase(token.text, words); });
    };
    const Span properties = propertiesIn(tokens);
    std::string body =
        QString::fromStdString(std::string(file.text()).erase(properties.offset, properties.length))
            .remove('\r')
            .trimmed()
            .toStdString() +
        '\n';
    if (!has({"CGPROGRAM", "HLSLPROGRAM", "Pass", "SubShader"})) {
        const std::string pragmas = has({"pragma"}) ? "\n" : pragmasFor(tokens);
        if (pragmas.empty())
            return {};
        body = fmt::format("CGPROGRAM\n{}\n{}ENDCG\n", pragmas, body);
    }
    if (!has({"Pass", "SubShader"}) && body.find("#pragma surface") == body.npos)
        body = fmt::format("Pass\n{{\nTags {{ \"LightMode\" = \"ForwardBase\" }}\n{}}}\n", body);
    if (!has({"SubShader"}))
        body = fmt::format("SubShader\n{{\n{}}}\n", body);
    const std::string head =
        properties.file ? QString::fromUtf8(properties.text()).remove('\r').toStdString() + '\n' : "";
    return indented(fmt::format("Shader \"Pasted\"\n{{\n{}{}}}\n", head, body), lineEndOf(file.text()));
}

} // namespace

std::optional<Diagnostic> findPasteDamage(const SourceFile& file)
{
    for (const auto find : {findFences, findLineNumbers, findLostLineBreaks}) {
        if (std::optional<Diagnostic> found = find(file))
            return found;
    }
    return std::nullopt;
}

std::optional<Diagnostic> findMissingFrame(const SourceFile& file)
{
    const std::vector<Token> tokens = cg::tokenize(file);
    for (size_t i = 0; i + 1 < tokens.size(); ++i) {
        const bool isNamed =
            tokens[i + 1].kind == cg::TokenKind::String || tokens[i + 1].kind == cg::TokenKind::Invalid;
        if (i == 0 &&
            (isNamed || ascii::equalsAnyCase(tokens[0].text, "Shader") || tokens[1].is("warning")) &&
            tokens[0].kind != cg::TokenKind::Invalid)
            return std::nullopt;
        if (!ascii::equalsAnyCase(tokens[i].text, "Shader") || tokens[i + 1].kind != cg::TokenKind::String ||
            !tokens[i].startsLine)
            continue;
        Fix fix{"Make it a comment"};
        commentOut(file, 1, tokens[i].location.span.line() - 1, fix);
        return problemAt(file, tokens[0].location.span.offset,
                         fmt::format("this comes before the shader, which starts on line {}",
                                     tokens[i].location.span.line()),
                         std::move(fix));
    }
    if (std::ranges::count(tokens, "mainImage", &Token::text) > 0)
        return problemAt(file, 0,
                         "this is Shadertoy's GLSL; save it as a .glsl file, or paste it into File > New "
                         "Shader > Shadertoy GLSL",
                         {});
    const std::string whole = framed(file, tokens);
    if (whole.empty())
        return std::nullopt;
    return problemAt(file, tokens[0].location.span.offset,
                     "these are parts of a shader; they need a Shader, a SubShader and a program around them",
                     {"Make a whole shader", {replacing({&file, 0, uint32_t(file.text().size())}, whole)}});
}

} // namespace shaderpot::shaderlab
