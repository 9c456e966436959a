#include "core/lang/compiler/refusals.h"

#include "core/base/ascii.h"
#include "core/lang/sema/checker_internal.h"
#include "core/lang/sema/fixes.h"

#include <algorithm>
#include <fmt/format.h>

namespace shaderpot::lang {

namespace {

bool isReservedInHlsl(std::string_view name)
{
    static const std::set<std::string_view> words{
        "auto",          "catch",       "cbuffer",    "centroid",  "char",        "class",
        "column_major",  "compile",     "delete",     "enum",      "explicit",    "friend",
        "goto",          "groupshared", "interface",  "line",      "lineadj",     "linear",
        "long",          "matrix",      "mutable",    "namespace", "new",         "nointerpolation",
        "noperspective", "operator",    "packoffset", "pass",      "point",       "private",
        "protected",     "public",      "register",   "row_major", "shared",      "short",
        "signed",        "sizeof",      "snorm",      "string",    "tbuffer",     "technique",
        "template",      "texture",     "throw",      "triangle",  "triangleadj", "try",
        "typename",      "union",       "unorm",      "unsigned",  "using",       "vector",
        "virtual",       "volatile"};
    return words.contains(name);
}

bool endsCase(const Statement& statement)
{
    using enum Statement::Kind;
    const std::vector<Statement>& children = statement.children;
    return statement.kind == Break || statement.kind == Continue || !canComplete(statement) ||
           (statement.kind == Block && std::ranges::any_of(children, endsCase)) ||
           (statement.kind == If && children.size() == 2 && std::ranges::all_of(children, endsCase));
}

void refuseFallingThrough(const Statement& choice, DiagnosticSink& sink)
{
    const auto isLabel = [](const Statement& each) {
        return each.kind == Statement::Kind::Case || each.kind == Statement::Kind::Default;
    };
    const auto end = choice.children.end();
    for (auto label = std::ranges::find_if(choice.children, isLabel); label != end;) {
        const auto next = std::find_if(label + 1, end, isLabel);
        if (label + 1 != next && std::none_of(label + 1, next, endsCase))
            sink.refusedByUnity(
                label->location,
                {"case-falls-through", "a case that has statements must end in 'break' or 'return'"});
        label = next;
    }
}

/// Unity takes a sampler's settings from the texture that it is named after, or else from the words in it.
void refuseUnknownSampler(const Variable& sampler, const Program& tree, DiagnosticSink& sink)
{
    const std::string name = ascii::upper(sampler.name);
    const auto has = [&](std::string_view word) { return name.find(ascii::upper(word)) != name.npos; };
    const auto lends = [&](const Variable& each) {
        return each.storage == Variable::Storage::Uniform && isSampler(each.type.base) && has(each.name);
    };
    const bool spellsSettings =
        (has("point") || has("linear")) && (has("clamp") || has("repeat") || has("mirror"));
    if (!spellsSettings && std::ranges::none_of(tree.variables, lends))
        sink.refusedByUnity(sampler.location,
                            {"unknown-sampler-state",
                             "'{}' is named after no texture; call it sampler_MainTex for _MainTex, or "
                             "spell its settings, as in sampler_linear_repeat",
                             sampler.name});
}

} // namespace

std::vector<syntax::Name> declaredNames(const Program& tree)
{
    std::vector<syntax::Name> names;
    names.reserve(tree.variables.size() + tree.functions.size());
    for (const Variable& variable : tree.variables)
        names.push_back({variable.name, variable.location});
    for (const Function& function : tree.functions)
        names.push_back({function.name, function.location});
    for (const Struct& structure : tree.structs) {
        names.push_back({structure.name, structure.location});
        for (const Field& field : structure.fields)
            names.push_back({field.name, field.nameLocation});
    }
    return names;
}

void refuseReservedNames(const CheckedProgram& program, DiagnosticSink& sink)
{
    std::set<std::string_view> reported;
    for (const syntax::Name& name : declaredNames(program.tree)) {
        if (isUsersText(name) && isReservedInHlsl(name.text) && reported.insert(name.text).second)
            sink.refusedByUnity(
                name.location,
                {"reserved-name", "'{}' is a keyword of HLSL, so it cannot be a name", name.text},
                renaming(program.text, name.text, fmt::format("{}_", name.text)));
    }
}

void refuseInStage(const Reach& reach, const Program& tree, DiagnosticSink& sink)
{
    for (const Function* function : reach.functions) {
        forEachStatement(*function->body, [&](const Statement& statement) {
            if (statement.kind == Statement::Kind::Switch)
                refuseFallingThrough(statement, sink);
        });
    }
    for (const Variable* global : reach.globals) {
        if (global->typeName == "SamplerState" && global->type.isStruct() &&
            isUsersText({global->name, global->location}))
            refuseUnknownSampler(*global, tree, sink);
    }
}

} // namespace shaderpot::lang
