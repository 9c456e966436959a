#include "core/lang/shaderlab/pasted_text.h"

#include "core/base/ascii.h"
#include "core/lang/shaderlab/line_breaks.h"
#include "core/lang/shaderlab/pasted_article.h"
#include "core/lang/source/lexer.h"

#include <QRegularExpression>

#include <fmt/format.h>

namespace shaderpot::shaderlab {

namespace {

using lang::Token;

Span lineOf(const SourceFile& file, int line)
{
    return {&file, file.lineStart(line), file.lineStart(line + 1) - file.lineStart(line)};
}

Diagnostic problemAt(const SourceFile& file, uint32_t offset, Message message, Fix fix)
{
    const LineColumn place = file.position(offset);
    return {Severity::Error, file.name(), place.line, place.column, 1, std::move(message), std::move(fix)};
}

/// Finds a page's line numbers: a column of them above or below the listing, or one in front of each line.
std::optional<Diagnostic> findLineNumbers(const SourceFile& file, const SourceFile& code)
{
    static const QRegularExpression numbered(
        R"(^[\h\x{FEFF}]*(?:[-*\x{2022}]\h+)?(\d{1,5})(?![\d,]|\.\d|\.?[fh]?\h*[,*/+)](?![/*]))[.:|]?\h?)");
    constexpr size_t shortestRun = 3;
    Fix fix{{"remove-line-numbers", "Remove the line numbers"}};
    std::vector<std::pair<Span, int>> run; // Each number, with its line.
    bool isColumn = true;
    bool isInCode = false; // A numbered list that is all in a comment is the author's own.
    int previous = 0;
    const auto finishRun = [&] {
        for (const auto& [number, line] : run.size() < shortestRun || !isInCode ? decltype(run)() : run)
            fix.edits.push_back(replacing(isColumn ? lineOf(file, line) : number, ""));
        run.clear();
        isColumn = true;
        isInCode = false;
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
        isInCode |= !ascii::trimmed(code.text().substr(whole.offset, length)).empty();
        isColumn &= ascii::trimmed(whole.text().substr(length)).empty();
    }
    finishRun();
    if (fix.edits.empty())
        return std::nullopt;
    const uint32_t first = fix.edits[0].offset;
    return problemAt(file, first, {"pasted-line-numbers", "a page's line numbers came along with the code"},
                     std::move(fix));
}

std::optional<Diagnostic> findLostLineBreaks(const SourceFile& file, const SourceFile& code)
{
    const std::string allCode = ascii::upper(code.text());
    const bool hasEndInCode =
        allCode.find("ENDCG") != allCode.npos || allCode.find("ENDHLSL") != allCode.npos;
    for (int line = 1; line <= file.lineCount(); ++line) {
        const Span whole = lineOf(file, line);
        const std::string text = ascii::upper(whole.text());
        const size_t program = text.find("PROGRAM");
        const size_t pragma = text.find("#PRAGMA", program);
        if (pragma == text.npos || text.find("END", pragma) == text.npos)
            continue;
        // Once the breaks are lost, a comment takes in the rest of the program. If it ends elsewhere, this is
        // only a comment about programs.
        if (ascii::trimmed(lineOf(code, line).text()).empty() ||
            (hasEndInCode && code.text()[whole.offset + program] == ' '))
            continue;
        return problemAt(file, whole.offset + uint32_t(pragma),
                         {"lost-line-breaks",
                          "this program has lost its line breaks, and each #pragma needs a line of its own"},
                         {{"restore-line-breaks", "Restore the line breaks"},
                          {replacing(whole, withLineBreaks(whole.text(), lineEndOf(file.text())))}});
    }
    return std::nullopt;
}

/// The Properties block, or an empty span if there is none.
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
            if (tokens[i - 1].kind == lang::TokenKind::Name && tokens[i + 1].is("(") &&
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

/// Whether the text is only statements, cut from the middle of a function.
bool areLooseStatements(std::span<const Token> tokens)
{
    const auto isName = [&](size_t i) {
        return tokens[i].kind == lang::TokenKind::Name && !tokens[i].is("else") && !tokens[i].is("return");
    };
    for (size_t i = 0; i + 2 < tokens.size(); ++i) {
        if (tokens[i].is("struct") || (isName(i) && isName(i + 1) && tokens[i + 2].is("(")))
            return false;
    }
    return std::ranges::count(tokens, "=", &Token::text) > 0 &&
           std::ranges::count(tokens, ";", &Token::text) > 0;
}

/// The loose parts, with what they lack of a whole shader put around them. Empty if they do not make one.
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
        std::string pragmas = has({"pragma"}) ? "\n" : pragmasFor(tokens);
        if (pragmas.empty() && areLooseStatements(tokens)) {
            pragmas = "#pragma vertex vert_img\n#pragma fragment frag\n#include \"UnityCG.cginc\"\n";
            body = fmt::format("fixed4 frag(v2f_img i) : SV_Target\n{{\n{}{}}}\n", body,
                               has({"return"}) ? "" : "return fixed4(i.uv, 0, 1);\n");
        }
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

/// Whether the text starts with `Shader "Name"`, even if the word Shader is misspelt.
bool startsAsShader(std::span<const Token> tokens)
{
    if (tokens.size() < 2 || tokens[0].kind == lang::TokenKind::Invalid)
        return false;
    return tokens[1].kind == lang::TokenKind::String || tokens[1].kind == lang::TokenKind::Invalid ||
           ascii::equalsAnyCase(tokens[0].text, "Shader") || tokens[1].is("warning");
}

std::optional<Diagnostic> findMissingFrame(const SourceFile& file, std::span<const Token> tokens)
{
    if (std::ranges::count(tokens, "mainImage", &Token::text) > 0)
        return problemAt(file, 0,
                         {"shadertoy-in-shaderlab",
                          "this is Shadertoy's GLSL; save it as a .glsl file, or paste it into File > New "
                          "Shader > Shadertoy GLSL"},
                         {});
    const std::string whole = framed(file, tokens);
    if (whole.empty())
        return std::nullopt;
    return problemAt(
        file, tokens[0].location.span.offset,
        {"loose-shader-parts",
         "these are parts of a shader; they need a Shader, a SubShader and a program around them"},
        {{"make-whole-shader", "Make a whole shader"},
         {replacing({&file, 0, uint32_t(file.text().size())}, whole)}});
}

/// The lines whose errors the damage explains. They run from the last code before the fix's first edit, where
/// a missing `;` would be reported, to its last edit.
std::pair<int, int> linesBlamedOn(const Diagnostic& damage, const SourceFile& code)
{
    const std::vector<TextEdit>& edits = damage.fix.edits;
    if (edits.empty())
        return {1, code.lineCount()};
    const size_t previous = code.text().substr(0, edits.front().offset).find_last_not_of(" \t\r\n");
    return {previous == std::string_view::npos ? 1 : code.line(uint32_t(previous)),
            code.line(edits.back().offset + edits.back().length)};
}

} // namespace

bool explainPasteDamage(const SourceFile& file, bool isShaderLab, std::vector<Diagnostic>& diagnostics)
{
    const SourceFile code = withOnlyCode(file);
    const std::vector<Token> tokens = isShaderLab ? lang::tokenize(file) : std::vector<Token>();
    const bool lacksStart = isShaderLab && !startsAsShader(tokens);
    std::optional<Diagnostic> damage;
    for (const auto find : {findArticleText, findLineNumbers, findLostLineBreaks})
        damage = damage ? damage : find(file, code);
    if (!damage && isShaderLab)
        damage = findRepeatedParts(file, code);
    if (!damage && lacksStart)
        damage = findMissingFrame(file, tokens);
    if (!damage)
        return false;
    if (lacksStart) { // The compiler got no further than the first word.
        diagnostics = {*damage};
        return true;
    }

    const std::pair<int, int> blamed = linesBlamedOn(*damage, code);
    const auto hasErrorIn = [&](int first, int last) {
        return std::ranges::any_of(diagnostics, [&](const Diagnostic& each) {
            return each.severity == Severity::Error && each.file == file.name() && each.line >= first &&
                   each.line <= last;
        });
    };
    // If the compiler read through those lines and failed only later, the guess is wrong.
    if (!hasErrorIn(1, blamed.second) && hasErrorIn(blamed.second + 1, INT_MAX))
        return false;
    std::erase_if(diagnostics, [&](const Diagnostic& each) {
        return each.severity != Severity::Error || (each.file == file.name() && each.line >= blamed.first);
    });
    diagnostics.push_back(*damage);
    return true;
}

} // namespace shaderpot::shaderlab
