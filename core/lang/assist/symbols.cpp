#include "core/lang/assist/symbols.h"

#include "core/base/ascii.h"
#include "core/lang/sema/intrinsics.h"
#include "core/lang/source/advice.h"

#include <fmt/format.h>

namespace shaderpot::assist {

using Kind = Symbol::Kind;

namespace {

std::string_view lineOf(const SourceFile& file, int line)
{
    return ascii::trimmed(
        file.text().substr(file.lineStart(line), file.lineStart(line + 1) - file.lineStart(line)));
}

/// At the end of its line, or the first line of those above it.
std::string commentOn(const Span& span)
{
    const SourceFile& file = *span.file;
    const std::string_view own = lineOf(file, span.line());
    std::string_view comment = own.substr(std::min(own.find("//"), own.size()));
    for (int line = span.line() - 1;
         own.find("//") == own.npos && line > 0 && lineOf(file, line).starts_with("//"); --line)
        comment = lineOf(file, line);
    comment.remove_prefix(std::min(comment.find_first_not_of("/ \t"), comment.size()));
    return std::string(comment.starts_with("--") || comment.starts_with("SPDX") ? "" : comment);
}

std::string declared(const lang::Type& type, lang::Dialect dialect, std::string_view name,
                     std::string_view semantic = {})
{
    const std::string text = type.isError() ? "?" : toString(type, dialect);
    const size_t sizes = std::min(text.find('['), text.size());
    return fmt::format("{} {}{}{}{}", text.substr(0, sizes), name, text.substr(sizes),
                       semantic.empty() ? "" : " : ", semantic);
}

std::string headerOf(const lang::Function& function, lang::Dialect dialect)
{
    std::vector<std::string> parameters;
    parameters.reserve(function.parameters.size());
    for (const lang::Variable* each : function.parameters)
        parameters.push_back((!each->isOut ? ""
                              : each->isIn ? "inout "
                                           : "out ") +
                             declared(each->type, dialect, each->name));
    return fmt::format("{}({})", declared(function.returnType, dialect, function.name),
                       fmt::join(parameters, ", "));
}

std::string headerOf(const lang::Macro& macro)
{
    if (macro.takesArguments)
        return fmt::format("{}({})", macro.name.text, fmt::join(macro.parameters, ", "));
    std::string text = fmt::format("#define {}", macro.name.text);
    for (const lang::Token& token : std::span(macro.body).first(std::min<size_t>(macro.body.size(), 16)))
        text.append(token.spaceBefore ? " " : "").append(token.text);
    return macro.body.size() > 16 ? text + " ..." : text;
}

bool isInternal(std::string_view name)
{
    return ascii::equalsAnyCase(name.substr(0, 9), "shaderpot") || name.ends_with("_INCLUDED") ||
           name.starts_with('(');
}

std::string explanationOf(const shaderlab::Property& property)
{
    return fmt::format("The Property \"{}\".", property.label);
}

} // namespace

Definition definitionAt(const Span& span)
{
    return {(span.file->isBuiltIn() ? ":/include/" : "") + QString::fromStdString(span.file->name()),
            span.file->position(span.offset)};
}

Symbol symbolOf(const Glossary::Entry& entry, Kind kind)
{
    return {entry.name, kind, entry.usage, entry.text};
}

std::vector<Symbol> symbolsIn(const lang::Surroundings& surroundings, const Cursor& cursor,
                              const Glossary& glossary, std::string_view only)
{
    const lang::Dialect dialect = cursor.dialect();
    const bool isGlsl = dialect == lang::Dialect::Glsl;
    std::vector<Symbol> symbols;
    const auto isWanted = [&](std::string_view name) {
        return only.empty() ? !isInternal(name) : name == only;
    };
    const auto add = [&](std::string_view name, Kind kind, const Span& place, const auto& describe) {
        if (!isWanted(name))
            return;
        const bool isOurs = place.file->isBuiltIn();
        const std::span<const shaderlab::Property> properties =
            kind == Kind::Variable ? cursor.shader().properties : std::span<const shaderlab::Property>();
        const auto property = std::ranges::find(properties, name, &shaderlab::Property::name);
        const Glossary::Entry* entry = kind == Kind::Local || (!isOurs && kind != Kind::Variable)
                                           ? nullptr
                                           : glossary.find(name, {isGlsl ? "shadertoy" : "unity"});
        if (isGlsl && isOurs && !entry) // Our include has more names than Shadertoy does.
            return;
        const bool hasFile = !isOurs || place.file->name().find('.') != std::string::npos;
        std::string explanation = property != properties.end() ? explanationOf(*property)
                                  : entry                      ? entry->text
                                                               : commentOn(place);
        if (explanation.empty() && isOurs)
            explanation = hasFile ? "One of Unity's names." : "Defined for this pass.";
        symbols.push_back({std::string(name), isOurs ? Kind::BuiltIn : kind, describe(),
                           std::move(explanation),
                           hasFile ? std::optional(definitionAt(place)) : std::nullopt});
    };
    const auto addVariable = [&](const lang::Variable& each, Kind kind) {
        add(each.name, kind, each.location.span,
            [&] { return declared(each.type, dialect, each.name, each.semantic); });
    };

    for (size_t i = surroundings.locals.size(); i-- > 0;)
        addVariable(*surroundings.locals[i], Kind::Local);
    for (const lang::Variable& each : surroundings.program.variables) {
        if (each.storage >= lang::Variable::Storage::Static)
            addVariable(each, Kind::Variable);
    }
    for (const lang::Function& each : surroundings.program.functions)
        add(each.name, Kind::Function, each.location.span, [&] { return headerOf(each, dialect); });
    for (const lang::Struct& each : surroundings.program.structs)
        add(each.name, Kind::Type, each.location.span, [&] { return fmt::format("struct {}", each.name); });
    for (const auto& [name, macro] : surroundings.macros) {
        if (macro)
            add(name, Kind::Function, macro->name.location.span, [&each = *macro] { return headerOf(each); });
    }
    for (Symbol& property : propertiesOf(cursor)) {
        if (isWanted(property.name))
            symbols.push_back(std::move(property));
    }
    for (const auto& [title, kind] : {std::pair(isGlsl ? "glsl function" : "intrinsic", Kind::Intrinsic),
                                      std::pair("shared intrinsic", Kind::Intrinsic),
                                      std::pair(isGlsl ? "glsl keyword" : "keyword", Kind::Word),
                                      std::pair("shared keyword", Kind::Word)}) {
        for (const Glossary::Entry& entry : glossary.section(title)) {
            if (isWanted(entry.name))
                symbols.push_back(symbolOf(entry, kind));
        }
    }
    for (const std::string_view name : only.empty() || !lang::builtInType(only, dialect)
                                           ? lang::usualTypeNames(dialect)
                                           : std::span(&only, 1)) {
        const Glossary::Entry* entry = glossary.find(name, {isGlsl ? "glsl type" : "type"});
        entry = entry || isGlsl ? entry : glossary.find(name.substr(0, name.find_first_of("1234")), {"type"});
        if (isWanted(name))
            symbols.push_back({std::string(name), Kind::Type, std::string(name), entry ? entry->text : ""});
    }
    std::ranges::stable_sort(symbols, {}, &Symbol::kind);
    return symbols;
}

std::vector<Symbol> membersOf(const lang::Type& type, lang::Dialect dialect, const Glossary& glossary)
{
    std::vector<Symbol> members;
    const auto addSwizzle = [&](const std::string& name, int size) {
        members.push_back(
            {name, Kind::Member, declared(lang::Type::scalarOrVector(type.base, size), dialect, name)});
    };
    if (type.isStruct()) {
        for (const lang::Field& field : type.structure->fields) {
            const Span& place = field.nameLocation.span;
            const Glossary::Entry* entry =
                place.file->isBuiltIn() ? glossary.find(field.name, {"member"}) : nullptr;
            if (!isInternal(field.name))
                members.push_back({std::string(field.name), Kind::Member,
                                   declared(field.type, dialect, field.name, field.semantic),
                                   entry ? entry->text : commentOn(place), definitionAt(place)});
        }
    } else if (dialect == lang::Dialect::Glsl && (!type.isNumeric() || type.isGrid())) {
        if (type.isArray() || type.isGrid())
            members.push_back(symbolOf(glossary.section("glsl method").front(), Kind::Member));
    } else if (type.isNumeric() && type.shape == lang::Shape::Matrix) {
        for (int i = 0; i < type.components(); ++i)
            addSwizzle(fmt::format("_m{}{}", i / type.columns, i % type.columns), 1);
    } else if (type.isNumeric()) {
        for (const std::string_view swizzle :
             {"x",   "y",    "z", "w", "xy", "xz", "yx", "yz",  "zw",  "xyz",
              "xxx", "xyzw", "r", "g", "b",  "a",  "rg", "rgb", "bgr", "rgba"}) {
            const auto fits = [&](char letter) {
                return int(std::string_view("xyzwrgba").find(letter) % 4) < type.components();
            };
            if (std::ranges::all_of(swizzle, fits))
                addSwizzle(std::string(swizzle), int(swizzle.size()));
        }
    } else if (isSampler(type.base) || type.base == lang::Base::Stream) {
        for (const Glossary::Entry& entry :
             glossary.section(isSampler(type.base) ? "texture method" : "stream method"))
            members.push_back(symbolOf(entry, Kind::Member));
    }
    return members;
}

std::vector<Symbol> propertiesOf(const Cursor& cursor)
{
    std::vector<Symbol> symbols;
    const std::vector<lang::Token>& tokens = cursor.shader().tokens;
    for (const shaderlab::Property& property : cursor.shader().properties) {
        const auto place = std::ranges::search(tokens, std::array<std::string_view, 2>{property.name, "("},
                                               {}, &lang::Token::text);
        symbols.push_back({property.name, Kind::Variable,
                           fmt::format("{} {}", property.cgType(), property.name), explanationOf(property),
                           definitionAt(place.front().location.span)});
    }
    return symbols;
}

} // namespace shaderpot::assist
