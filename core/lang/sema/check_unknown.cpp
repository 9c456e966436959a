#include "core/base/ascii.h"
#include "core/base/spelling.h"
#include "core/lang/sema/checker_internal.h"
#include "core/lang/sema/fixes.h"
#include "core/lang/sema/glsl_functions.h"
#include "core/lang/sema/intrinsics.h"
#include "core/lang/source/advice.h"
#include "core/lang/source/preprocessor.h"
#include "core/lang/syntax/parser.h"

#include <algorithm>
#include <charconv>
#include <fmt/format.h>
#include <utility>

namespace shaderpot::lang {

namespace {

constexpr size_t mostSlipsExplained = 100;

Message unknown(NameKind kind, std::string_view name)
{
    if (kind == NameKind::Function)
        return {"unknown-function", "unknown function '{}'", name};
    if (kind == NameKind::Type)
        return {"unknown-type", "unknown type '{}'", name};
    return {"unknown-name", "unknown name '{}'", name};
}

void addEdits(Fix& fix, const Fix& more)
{
    for (const TextEdit& edit : more.edits) {
        if (fix.edits.size() < 1000 && std::ranges::count(fix.edits, edit) == 0)
            fix.edits.push_back(edit);
    }
}

} // namespace

const syntax::Name* Checker::laterDeclarationOf(std::string_view name) const
{
    for (const syntax::Declaration& declaration : module_.declarations) {
        if (const syntax::Name* later = declaredName(declaration); later && later->text == name)
            return later;
    }
    return nullptr;
}

/// The nearest scope first.
std::vector<std::string_view> Checker::namesOf(NameKind kind) const
{
    std::vector<std::string_view> names;
    const auto addKeys = [&](const auto& map) {
        const auto first = std::ssize(names);
        for (const auto& entry : map) {
            if (!ascii::upper(entry.first).starts_with("SHADERPOT"))
                names.emplace_back(entry.first);
        }
        std::sort(names.begin() + first, names.end());
    };
    for (const Scope* scope : visibleScopes()) {
        if (kind == NameKind::Value)
            addKeys(scope->variables);
        else
            kind == NameKind::Type ? addKeys(scope->types) : addKeys(scope->functions);
        if (kind == NameKind::Value && scope == &userGlobals_)
            addKeys(options_.suppliedUniforms);
    }
    if (kind == NameKind::Function && isGlsl()) {
        for (const GlslFunction& function : allGlslFunctions())
            names.push_back(function.intrinsic.name);
    } else if (kind == NameKind::Function) {
        for (const Intrinsic& intrinsic : allIntrinsics())
            names.push_back(intrinsic.name);
    }
    if (kind == NameKind::Value) {
        names.insert(names.end(), options_.keywords.begin(), options_.keywords.end());
        names.insert(names.end(), {"true", "false", "discard", "break", "continue"});
    } else {
        names.insert(names.end(), usualTypeNames(dialect()).begin(), usualTypeNames(dialect()).end());
    }
    if (options_.text)
        addKeys(options_.text->macros);
    return names;
}

bool Checker::adviseDeclaration(Slip& slip, const syntax::Name& name, NameKind kind) const
{
    const size_t split = std::min(name.text.rfind('_'), name.text.size());
    const Variable* texture = findVariable(name.text.substr(0, split));
    if (texture && isSampler(texture->type.base) &&
        ascii::isOneOf(name.text.substr(split), {"_ST", "_TexelSize", "_HDR"})) {
        slip.message = {"declare-texture-vector", "{}; Unity fills it once you declare 'float4 {};'",
                        slip.message, name.text};
        if (function_ && !functionStart_.file->isBuiltIn())
            slip.fix = {{"declare-it", "Declare it"},
                        {insertingLines(functionStart_, fmt::format("float4 {};", name.text))}};
        return true;
    }
    const std::string structure =
        kind == NameKind::Type && options_.text ? structFromUses(name.text, options_.text->tokens) : "";
    if (structure.empty())
        return false;
    slip.message = {"struct-left-out", "{}; the listing may have left this struct out", slip.message};
    slip.fix = insertingAtStart(*options_.text, name.location,
                                {"declare-from-uses", "Declare it from its uses"}, structure);
    return true;
}

Checker::Slip Checker::explain(const syntax::Name& name, NameKind kind) const
{
    const auto& [text, location] = name;
    if (kind != NameKind::Function && (!findFunctions(text).empty() || isIntrinsic(text)))
        return {
            location,
            {"function-without-arguments", "'{}' is a function; give it its arguments in brackets", text}};
    if (findVariable(text))
        return {location, kind == NameKind::Type
                              ? Message{"variable-as-type", "'{}' is a variable, not a type", text}
                              : Message{"variable-as-function", "'{}' is a variable, not a function", text}};
    if (findType(text))
        return {location, {"type-as-value", "'{}' is a type, not a value", text}};
    if (const syntax::Name* later = laterDeclarationOf(text))
        return {location,
                {"used-before-declaration", "'{}' is used before its declaration on line {}; move that up",
                 text, later->location.span.line()}};

    Slip slip{location, unknown(kind, text)};
    if (const std::string inGlsl = isGlsl() ? glslNameFor(text) : ""; !inGlsl.empty()) {
        slip.message = {"cg-name", "'{}' is Cg; in GLSL it is {}", text, inGlsl};
        slip.replacement = inGlsl;
        return slip;
    }
    if (const GlslHabit habit = glslHabit(text); !isGlsl() && !habit.inCg.empty()) {
        slip.message = {"glsl-name", "'{}' is GLSL; in Cg it is {}", text, habit.inCg};
        slip.replacement = habit.replacement;
        return slip;
    }
    if (const std::string_view include = options_.includeFor ? options_.includeFor(text) : "";
        !include.empty()) {
        const std::string line = fmt::format("#include \"{}\"", include);
        slip.message = {"needs-include", "{}; it needs {}", slip.message, line};
        slip.fix = insertingAtStart(*options_.text, location, {"add-include", "Add the include"}, line);
        return slip;
    }

    const std::string meant(nearestSpelling(text, namesOf(kind)));
    slip.isGuess = !ascii::equalsAnyCase(meant, text);
    if (!isGlsl() && slip.isGuess && (kind != NameKind::Type || !builtInType(meant)) &&
        adviseDeclaration(slip, name, kind))
        return {slip.location, slip.message, slip.fix};
    const Variable* variable = findVariable(meant);
    const bool isPasted = !writtenAt(location) || writtenAt(location)->text() != text;
    if (isPasted && variable &&
        !slip.isGuess) { // A macro made this name, so it is the declaration that must change.
        slip.message = {"declared-as", "{}; line {} declares it as '{}'", slip.message,
                        variable->location.span.line(), meant};
        slip.fix = changeTo(variable->location, std::string(text));
    } else if (!isPasted) {
        slip.replacement = meant;
    }
    return slip;
}

Expression Checker::unknownName(const syntax::Name& name, NameKind kind)
{
    if (options_.isIncomplete || module_.skippedNames.contains(name.text))
        return {.location = name.location};
    const auto [entry, isNew] = slips_.try_emplace(std::string(name.text));
    Slip& slip = entry->second;
    if (isNew) {
        slip = slips_.size() <= mostSlipsExplained ? explain(name, kind)
                                                   : Slip{name.location, unknown(kind, name.text)};
        lacksInclude_ |= slip.message.id() == "needs-include";
        if (name.location.span.file
                ->isBuiltIn()) // Now, while the sink knows which of the user's lines led here.
            return error(name.location, std::exchange(slip, {}).message);
    }
    const bool isOutOfReach =
        kind == NameKind::Value && slip.replacement.size() < 3 && !findVariable(slip.replacement);
    if (!slip.replacement.empty() && !isOutOfReach)
        addEdits(slip.fix, changeTo(name.location, slip.replacement));
    return {.location = name.location};
}

void Checker::adviseMacroMember(Slip& slip, const Struct& structure, const syntax::Name& name) const
{
    int free = 0; // The first TEXCOORD after those that the struct uses.
    for (const Field& field : structure.fields) {
        const std::string semantic = ascii::upper(field.semantic);
        constexpr std::string_view stem = "TEXCOORD";
        uint8_t index = 0; // Which it stays if the semantic has no number.
        if (semantic.starts_with(stem)) {
            std::from_chars(semantic.data() + stem.size(), semantic.data() + semantic.size(), index);
            free = std::max(free, index + 1);
        }
    }
    const std::string macro = name.text == "_ShadowCoord" ? fmt::format("SHADOW_COORDS({})", free)
                              : name.text == "_LightCoord"
                                  ? fmt::format("LIGHTING_COORDS({}, {})", free, free + 1)
                              : name.text == "fogCoord" ? fmt::format("UNITY_FOG_COORDS({})", free)
                              : name.text.starts_with("internalSurfaceTtoW") ? "INTERNAL_DATA"
                                                                             : "";
    if (name.text == "pos")
        slip.message = {"macro-needs-pos", "{}; Unity's macro needs the clip position to have that name",
                        slip.message};
    if (macro.empty() || structure.fields.empty())
        return;
    slip.message = {"add-to-struct", "{}; add {} to the struct", slip.message, macro};
    slip.fix = addingMember(structure, macro);
}

Expression Checker::unknownMember(const Type& type, const syntax::Name& name)
{
    const Message message{"unknown-member", "'{}' has no member '{}'", spelt(type), name.text};
    if (type.isStruct() && type.structure->isDamaged)
        return {.location = name.location};
    if (name.location.span.file->isBuiltIn())
        return error(name.location, message);
    const auto [entry, isNew] = slips_.try_emplace(message.text(), Slip{name.location, message});
    Slip& slip = entry->second;
    if (isNew && type.isStruct() && writtenAt(name.location) && slips_.size() <= mostSlipsExplained) {
        std::vector<std::string_view> members(type.structure->fields.size());
        std::ranges::transform(type.structure->fields, members.begin(), &Field::name);
        slip.replacement = nearestSpelling(name.text, members);
    }
    if (isNew && type.isStruct() && !writtenAt(name.location))
        adviseMacroMember(slip, *type.structure, name);
    if (!slip.replacement.empty())
        addEdits(slip.fix, changeTo(name.location, slip.replacement));
    return {.location = name.location};
}

Variable* Checker::declareProperty(const syntax::Name& name)
{
    const auto property = options_.suppliedUniforms.find(name.text);
    if (property == options_.suppliedUniforms.end() || !function_ || functionStart_.file->isBuiltIn() ||
        options_.isIncomplete || module_.skippedNames.contains(name.text) || laterDeclarationOf(name.text))
        return nullptr;
    const std::string declaration = fmt::format("{} {};", property->second, name.text);
    sink_.refusedByUnity(name.location,
                         {"undeclared-property",
                          "the Property '{}' is never declared in the program; add '{}'", name.text,
                          declaration},
                         {{"declare-it", "Declare it"}, {insertingLines(functionStart_, declaration)}});
    Variable& variable =
        program_.variables.emplace_back(Variable{name.text, builtInType(property->second).value_or(Type()),
                                                 name.location, Variable::Storage::Uniform});
    variable.order = program_.variables.size() - 1;
    return userGlobals_.variables[name.text] = &variable;
}

void Checker::reportSlips()
{
    for (auto& [name, slip] : slips_) {
        // What a missing macro would have declared is no slip of the pen.
        if (slip.isGuess && lacksInclude_ && !slip.replacement.empty()) {
            slip.fix = {};
        } else if (!slip.replacement.empty()) {
            slip.fix.title = {"change-to", "Change to {}", slip.replacement};
            if (slip.message.id() != "glsl-name" && slip.message.id() != "cg-name")
                slip.message = didYouMean(slip.message, slip.replacement);
        }
        if (!slip.message.empty())
            sink_.error(slip.location, std::move(slip.message), std::move(slip.fix));
    }
}

} // namespace shaderpot::lang
