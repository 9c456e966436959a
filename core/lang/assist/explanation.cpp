#include "core/lang/assist/explanation.h"

#include "core/base/ascii.h"

#include <fmt/format.h>

namespace shaderpot::assist {

using lang::Token;
using lang::TokenKind;
using Symbols = std::vector<Symbol>;

namespace {

Symbols named(Symbols symbols, std::string_view name)
{
    std::erase_if(symbols, [&](const Symbol& each) { return each.name != name; });
    return symbols;
}

Symbols listed(const Glossary::Entry* entry)
{
    return entry ? Symbols{symbolOf(*entry)} : Symbols();
}

/// Just past the statement or header that holds the token, so that what it declares is known.
uint32_t endOfStatement(const Cursor& cursor, size_t index)
{
    while (index + 1 < cursor.tokens().size() && !ascii::isOneOf(cursor.at(index).text, {";", "{"}) &&
           !cursor.at(index + 1).is("}"))
        ++index;
    return cursor.at(index).location.span.end().offset;
}

Symbols memberAt(Cursor& cursor, size_t index, const Glossary& glossary)
{
    const std::string_view name = cursor.at(index).text;
    Symbols found;
    cursor.inspect(cursor.at(index).location.span.offset, cursor.operandBefore(index - 1),
                   [&](const lang::Surroundings& around) {
                       const lang::Type& type = around.typeOfExpression;
                       found = named(membersOf(type, cursor.dialect(), glossary), name);
                       if (type.isNumeric() && type.shape != lang::Shape::Matrix && name.size() <= 4)
                           found = {
                               {std::string(name), Symbol::Kind::Member,
                                fmt::format("{} {}",
                                            toString(lang::Type::scalarOrVector(type.base, int(name.size())),
                                                     cursor.dialect()),
                                            name),
                                fmt::format("A swizzle: these components of a {}, in this order.",
                                            toString(type, cursor.dialect()))}};
                   });
    return found;
}

std::string textOf(std::span<const Token> tokens)
{
    std::string text;
    for (const Token& token : tokens)
        text.append(token.spaceBefore && !text.empty() ? " " : "").append(token.text);
    return text;
}

/// The member that a struct declares at `index`. It is in no scope, so it is told from the tokens.
Symbols declaredFieldAt(const Cursor& cursor, size_t index, const Glossary& glossary)
{
    size_t opening = index;
    while (opening > 0 && !ascii::isOneOf(cursor.at(opening).text, {"{", "}"}))
        --opening;
    const Token& name = cursor.at(index);
    if (!cursor.at(opening - 2).is("struct") || cursor.at(index - 1).kind != TokenKind::Name ||
        !ascii::isOneOf(cursor.at(index + 1).text, {":", ";"}))
        return {};
    const size_t length = cursor.at(index + 1).is(":") && index + 2 < cursor.tokens().size() ? 4 : 2;
    const Glossary::Entry* entry = glossary.find(name.text, {"member"});
    return {{std::string(name.text), Symbol::Kind::Member, textOf(cursor.tokens().subspan(index - 1, length)),
             entry && length == 2 ? entry->text : fmt::format("A member of {}.", cursor.at(opening - 1).text),
             definitionAt(name.location.span)}};
}

Symbols codeSymbolsAt(Cursor& cursor, size_t index, const Glossary& glossary)
{
    const Token& token = cursor.at(index);
    if (cursor.at(index - 1).is("."))
        return memberAt(cursor, index, glossary);
    Symbols found = declaredFieldAt(cursor, index, glossary);
    // A #pragma names a function that comes later.
    for (const uint32_t cut : {endOfStatement(cursor, index), uint32_t(cursor.file().text().size())}) {
        if (found.empty())
            cursor.inspect(cut, {}, [&](const lang::Surroundings& around) {
                found = symbolsIn(around, cursor, glossary, token.text);
            });
    }
    const auto isFunction = [](const Symbol& each) { return each.declaration.ends_with(')'); };
    if (cursor.at(index + 1).is("(") && std::ranges::any_of(found, isFunction))
        std::erase_if(found, [&](const Symbol& each) { return !isFunction(each); });
    else if (found.size() > 1 && found[0].definition &&
             found[0].definition->place.line == token.location.span.line() &&
             found[1].kind == Symbol::Kind::Variable)
        found[0].definition = found[1].definition; // From a uniform's declaration on to its Property.
    if (!found.empty() && !isFunction(found[0]))
        found.resize(1);
    return found;
}

/// Past the bracket that closes the one at `index`.
size_t pastBrackets(const Cursor& cursor, size_t index)
{
    for (int depth = 0; index < cursor.tokens().size() && !cursor.at(index).is(";");) {
        const std::string_view text = cursor.at(index++).text;
        depth += ascii::isOneOf(text, {"(", "["}) - ascii::isOneOf(text, {")", "]"});
        if (depth == 0)
            break;
    }
    return index;
}

} // namespace

Symbols symbolsAt(Cursor& cursor, const Glossary& glossary)
{
    const std::string_view word = cursor.word().text();
    const Token& previous = cursor.before();
    if (previous.kind == TokenKind::String && cursor.offset() < previous.location.span.end().offset) {
        const SourceFile* file =
            cursor.before(2).text.starts_with("include") ? cursor.findInclude(previous.unquoted()) : nullptr;
        if (file)
            return {{std::string(previous.unquoted()), Symbol::Kind::Word, std::string(previous.text),
                     file->isBuiltIn() ? "Shaderpot's version of this include." : file->name(),
                     definitionAt({file})}};
        return listed(glossary.find(word, {"tag", "QUEUE", "LIGHTMODE", "default texture"}, true));
    }
    if (cursor.isInComment() || cursor.at(cursor.index()).text != word || word.empty())
        return {};
    if (cursor.language() == Cursor::Language::ShaderLab) {
        const Symbols properties = named(propertiesOf(cursor), word);
        const bool isValue = !cursor.lineSoFar().empty() && !ascii::isOneOf(previous.text, {"{", "}"});
        return !properties.empty()
                   ? properties
                   : listed(isValue ? glossary.find(
                                          word, {"attribute", "property type", "value", "stencil", "command"},
                                          true)
                                    : glossary.find(word, {"command", "stencil"}, true));
    }

    const std::span<const Token> line = cursor.lineSoFar();
    const Glossary::Entry* entry = nullptr;
    if (previous.is("#"))
        entry = glossary.find(word, {"directive"});
    else if (line.size() > 1 && line[1].is("pragma"))
        entry = line.size() == 2 ? glossary.find(word, {"pragma"})
                                 : glossary.find(word, {"lighting model", "surface option"});
    else if (previous.is(":") && std::ranges::count(line, "?", &Token::text) == 0)
        entry = glossary.find(
            ascii::isDigit(word.back()) ? fmt::format("{}0", word.substr(0, word.size() - 1)) : word,
            {"semantic"}, true);
    return entry ? listed(entry) : codeSymbolsAt(cursor, cursor.index(), glossary);
}

Call callAround(Cursor& cursor, const Glossary& glossary)
{
    Call call;
    int depth = 0;
    for (size_t i = cursor.index(); i-- > 1 && !ascii::isOneOf(cursor.at(i).text, {";", "{", "}"});) {
        const Token& token = cursor.at(i);
        const Token& name = cursor.at(i - 1);
        call.argument += depth == 0 && token.is(",");
        depth += ascii::isOneOf(token.text, {")", "]"}) - ascii::isOneOf(token.text, {"(", "["});
        if (depth >= 0)
            continue;
        if (token.is("(") && name.kind == TokenKind::Name && !lang::isKeyword(name.text, cursor.dialect()) &&
            !lang::builtInType(name.text, cursor.dialect())) {
            const bool isDeclaration = cursor.at(i - 2).kind == TokenKind::Name &&
                                       !lang::isKeyword(cursor.at(i - 2).text, cursor.dialect()) &&
                                       !name.startsLine;
            if (!isDeclaration && cursor.language() != Cursor::Language::ShaderLab && !cursor.isInComment())
                call.versions = codeSymbolsAt(cursor, i - 1, glossary);
            std::erase_if(call.versions, [](const Symbol& each) { return !each.declaration.ends_with(')'); });
            call.start = name.location.span.offset;
            break;
        }
        depth = call.argument = 0;
    }
    return call;
}

std::string expressionAt(const Cursor& cursor)
{
    const size_t index = cursor.index();
    const Token& token = cursor.at(index);
    const Token& next = cursor.at(index + 1);
    const bool isDeclared = cursor.before().kind == TokenKind::Name &&
                            !lang::isKeyword(cursor.before().text, cursor.dialect()) && !token.startsLine;
    const bool isType = next.kind == TokenKind::Name && !next.startsLine;
    if (token.kind == TokenKind::Name && token.text == cursor.word().text() &&
        !lang::isKeyword(token.text, cursor.dialect()) && !isType && !(isDeclared && next.is("(")))
        return textOf(cursor.operandBefore(
            !isDeclared && (next.is("(") || next.is("[")) ? pastBrackets(cursor, index + 1) : index + 1));

    for (size_t i = index - cursor.lineSoFar().size();
         i < cursor.tokens().size() && cursor.at(i).location.span.line() == cursor.word().line(); ++i) {
        if (ascii::isOneOf(cursor.at(i).text, {"=", "+=", "-=", "*=", "/="}))
            return textOf(cursor.operandBefore(i));
        if (cursor.at(i).is("return")) {
            const std::span<const Token> rest = cursor.tokens().subspan(i + 1);
            return textOf({rest.begin(), std::ranges::find(rest, ";", &Token::text)});
        }
    }
    return {};
}

} // namespace shaderpot::assist
