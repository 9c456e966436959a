#include "core/lang/assist/completion.h"

#include "core/base/ascii.h"
#include "core/lang/project/project_shaders.h"
#include "core/lang/shaderlab/parse_state.h"

#include <QDir>

namespace shaderpot::assist {

using lang::Token;
using lang::TokenKind;
using Symbols = std::vector<Symbol>;

namespace {

Symbols wordsOf(const Glossary& glossary, const std::string& section)
{
    Symbols words;
    for (const Glossary::Entry& entry : glossary.section(section))
        words.push_back(symbolOf(entry));
    return words;
}

/// Where the text of a string starts, if the place is in one.
std::optional<uint32_t> startOfString(const Cursor& cursor)
{
    const Token& token = cursor.before();
    const Span& span = token.location.span;
    const bool isInside = token.text.starts_with('"') &&
                          cursor.offset() < span.end().offset + (token.kind == TokenKind::String ? 0 : 1);
    return isInside ? std::optional(span.offset + 1) : std::nullopt;
}

Completions includePaths(const Cursor& cursor, uint32_t start)
{
    const QString typed = QString::fromUtf8(cursor.file().text().substr(start, cursor.offset() - start));
    const QString folder = typed.left(typed.lastIndexOf('/') + 1);
    const QString file = QString::fromStdString(cursor.file().name());
    const QString assets = assetsFolderOf(file);
    const bool isFromRoot = typed.startsWith("Assets/") && !assets.isEmpty();
    const QDir place(QFileInfo(isFromRoot ? assets : file).dir().filePath(folder));

    Completions paths{start};
    for (const QFileInfo& entry : place.entryInfoList({"*.cginc", "*.hlsl", "*.cg", "*.h"},
                                                      QDir::Files | QDir::AllDirs | QDir::NoDotAndDotDot,
                                                      QDir::DirsLast | QDir::Name)) {
        if (entry.filePath() != file)
            paths.choices.push_back({(folder + entry.fileName() + (entry.isDir() ? "/" : "")).toStdString(),
                                     Symbol::Kind::Local});
    }
    if (!assets.isEmpty() && folder.isEmpty())
        paths.choices.push_back({"Assets/", Symbol::Kind::Variable, {}, "From the project's root."});
    for (const std::string& name : cursor.builtIns().names())
        paths.choices.push_back({name,
                                 name.find('/') == name.npos ? Symbol::Kind::Word : Symbol::Kind::BuiltIn,
                                 {},
                                 "One of Unity's includes."});
    return paths;
}

Symbols inPragma(Cursor& cursor, const Glossary& glossary, std::span<const Token> line)
{
    if (line.size() == 2)
        return wordsOf(glossary, "pragma");
    if (line[2].is("surface") && line.size() > 3 && !line.back().is(":"))
        return wordsOf(glossary, line.size() == 4 ? "lighting model" : "surface option");
    Symbols functions;
    if (ascii::isOneOf(line[2].text, {"vertex", "fragment", "geometry", "surface"}))
        cursor.inspect(uint32_t(cursor.file().text().size()), {}, [&](const lang::Surroundings& around) {
            functions = symbolsIn(around, cursor, glossary);
        });
    std::erase_if(functions, [](const Symbol& each) {
        return each.kind != Symbol::Kind::Function && each.name != "vert_img";
    });
    return functions;
}

Symbols inCode(Cursor& cursor, const Glossary& glossary)
{
    const std::span<const Token> line = cursor.lineSoFar();
    if (line.size() == 1 && line[0].is("#"))
        return wordsOf(glossary, "directive");
    if (line.size() > 1 && line[0].is("#") && line[1].is("pragma"))
        return cursor.dialect() == lang::Dialect::Cg ? inPragma(cursor, glossary, line) : Symbols();

    const Token& previous = cursor.before();
    if (previous.is("struct") || (line.size() == 2 && line[0].is("#") && previous.is("define")))
        return {};
    const bool isMember = previous.is(".");
    Symbols symbols;
    cursor.inspect(
        cursor.word().offset, isMember ? cursor.operandBefore(cursor.index() - 1) : std::span<const Token>(),
        [&](const lang::Surroundings& around) {
            const bool isNaming = !line.empty() && (lang::builtInType(previous.text, cursor.dialect()) ||
                                                    std::ranges::count(around.program.structs, previous.text,
                                                                       &lang::Struct::name) > 0);
            if (isMember)
                symbols = membersOf(around.typeOfExpression, cursor.dialect(), glossary);
            else if (previous.is(":") && !around.isInFunction)
                symbols = wordsOf(glossary, "semantic");
            else if (!isNaming)
                symbols = symbolsIn(around, cursor, glossary);
            else if (!around.isInFunction) // A new name, unless it is a Property's.
                symbols = propertiesOf(cursor);
        });
    return symbols;
}

/// The word in front of the braces that the place is in.
std::string_view enclosingBlock(const Cursor& cursor)
{
    int depth = 0;
    for (size_t i = cursor.index(); i-- > 0;) {
        depth += cursor.at(i).is("}") - cursor.at(i).is("{");
        if (depth < 0)
            return cursor.at(i - 1).text;
    }
    return {};
}

Symbols inShaderLab(const Cursor& cursor, const Glossary& glossary)
{
    const std::string block = ascii::upper(enclosingBlock(cursor));
    const Token& previous = cursor.before();
    if (block == "PROPERTIES")
        return wordsOf(glossary, previous.is("[") ? "attribute"
                                 : previous.is(",") && cursor.before(2).kind == TokenKind::String
                                     ? "property type"
                                     : "");
    if (previous.is("["))
        return propertiesOf(cursor);
    const std::span<const Token> line = cursor.lineSoFar();
    for (size_t back = 1; back <= std::min<size_t>(line.size(), 5); ++back) {
        const std::string_view command = cursor.before(back).text;
        const bool takesMore = back == 1 || (ascii::equalsAnyCase(command, "Blend") &&
                                             (back == 2 || cursor.before(back - 3).is(",")));
        Symbols values;
        for (const std::string_view word :
             takesMore && (block == "STENCIL" || !ascii::equalsAnyCase(command, "Pass"))
                 ? shaderlab::wordsAfter(command)
                 : std::span<const std::string_view>()) {
            const Glossary::Entry* entry = glossary.find(word, {"value"});
            values.push_back({std::string(word), Symbol::Kind::Word, {}, entry ? entry->text : ""});
        }
        if (!values.empty())
            return values;
    }
    return wordsOf(glossary, block == "STENCIL" ? "stencil" : block == "TAGS" ? "" : "command");
}

/// After a type, or in a directive, where a name may be one that is declared only later or elsewhere.
bool mayBeOwnName(const Cursor& cursor)
{
    const std::span<const Token> line = cursor.lineSoFar();
    if (line.size() > 1 && line[0].is("#"))
        return line.size() > 2 || !line[1].is("pragma");
    const Token& previous = cursor.before();
    return cursor.language() != Cursor::Language::ShaderLab && !line.empty() &&
           previous.kind == TokenKind::Name && !previous.is("return") && !previous.is("else");
}

/// Lower is better, and negative is no fit.
int fitOf(std::string_view name, std::string_view typed)
{
    if (name.starts_with(typed))
        return name.size() == typed.size() ? 0 : 1;
    const std::string text = ascii::upper(name);
    const std::string part = ascii::upper(typed);
    const size_t place = text.find(part);
    if (place != text.npos)
        return place == 0 || (place == 1 && text[0] == '_') ? 2 : typed.size() > 2 ? 3 : -1;
    return -1;
}

} // namespace

std::vector<const Symbol*> Completions::matching(std::string_view typed) const
{
    std::vector<std::pair<int, const Symbol*>> fits;
    std::set<std::string_view> seen;
    for (const Symbol& choice : choices) {
        if (const int fit = fitOf(choice.name, typed); fit >= 0 && seen.insert(choice.name).second)
            fits.emplace_back(fit, &choice);
    }
    std::ranges::stable_sort(fits, {}, [](const auto& each) {
        const Symbol& symbol = *each.second;
        return std::tuple(each.first, symbol.kind,
                          symbol.kind == Symbol::Kind::BuiltIn ? std::string_view(symbol.name) : "");
    });
    std::vector<const Symbol*> best(fits.size());
    std::ranges::transform(fits, best.begin(), &std::pair<int, const Symbol*>::second);
    return best;
}

bool Completions::isUnfinished(std::string_view typed) const
{
    const bool isSwizzle = typed.size() <= 4 && (typed.find_first_not_of("xyzw") == typed.npos ||
                                                 typed.find_first_not_of("rgba") == typed.npos);
    const auto isTyped = [typed](const Symbol& choice) { return ascii::equalsAnyCase(choice.name, typed); };
    const auto startsSo = [typed](const Symbol& choice) {
        return fitOf(choice.name, typed) == 1 || fitOf(choice.name, typed) == 2;
    };
    return !allowsOwnName && !typed.empty() && !isSwizzle && !lang::isKeyword(typed, dialect) &&
           !lang::builtInType(typed, dialect) && std::ranges::none_of(choices, isTyped) &&
           std::ranges::any_of(choices, startsSo);
}

Completions completionsAt(Cursor& cursor, const Glossary& glossary)
{
    if (const std::optional<uint32_t> start = startOfString(cursor)) {
        if (cursor.before(2).text.starts_with("include"))
            return includePaths(cursor, *start);
        if (cursor.language() != Cursor::Language::ShaderLab ||
            !ascii::equalsAnyCase(enclosingBlock(cursor), "Tags"))
            return {*start,
                    wordsOf(glossary,
                            cursor.before(2).is("=") && cursor.before(3).is(")") ? "default texture" : "")};
        const Token& key = cursor.before(3);
        return {*start, wordsOf(glossary, cursor.before(2).is("=") && key.kind == TokenKind::String
                                              ? ascii::upper(key.unquoted())
                                              : "tag")};
    }
    const Span& previous = cursor.before().location.span;
    const bool isInNumber =
        (!cursor.word().text().empty() && ascii::isDigit(cursor.word().text()[0])) ||
        (cursor.before().kind == TokenKind::Number && previous.end().offset >= cursor.word().offset);
    const bool hasClosedString =
        cursor.before().kind == TokenKind::String && previous.end().offset == cursor.offset();
    if (cursor.isInComment() || isInNumber || hasClosedString)
        return {};
    const bool isInCode = cursor.language() != Cursor::Language::ShaderLab;
    return {cursor.word().offset, isInCode ? inCode(cursor, glossary) : inShaderLab(cursor, glossary),
            mayBeOwnName(cursor), cursor.dialect()};
}

} // namespace shaderpot::assist
