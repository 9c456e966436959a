#include "core/lang/compiler/refusals.h"
#include "core/lang/compiler/unity_names.h"
#include "core/lang/sema/fixes.h"
#include "core/lang/source/advice.h"

#include <algorithm>
#include <fmt/format.h>

namespace shaderpot::lang {

namespace {

constexpr std::string_view surfaceIncludes = "ShaderpotSurface.cginc";

bool isOfPackage(std::string_view file)
{
    return file.starts_with("Packages/");
}

std::string_view withoutFolders(std::string_view file)
{
    return file.substr(file.rfind('/') + 1);
}

/// As UnityNames spells it. Unity's `fixed` is a macro for `half`.
std::string signatureOf(const Function& function)
{
    std::string types;
    for (const Variable* parameter : function.parameters) {
        const Type& type = parameter->type;
        types += (types.empty() ? "" : ",") +
                 toString(type.base == Base::Fixed ? type.withBase(Base::Half) : type);
    }
    return fmt::format("{}({})", function.name, types);
}

class IncludeComparison {
public:
    IncludeComparison(const CheckedProgram& program, const UnityNames& names, DiagnosticSink& sink)
        : program_(program), names_(names), sink_(sink)
    {
        for (const std::string& file : program.input.automaticIncludes) {
            if (const std::optional<size_t> number = names.numberOf(file))
                included_.set(*number);
        }
        automatic_ = included_;
        for (const syntax::Name& file : program.text.unityIncludes) {
            const std::optional<size_t> number = names.numberOf(file.text);
            knowsEveryInclude_ &= number.has_value();
            if (number)
                included_.set(*number);
        }
    }

    void run()
    {
        // A program that defines one of Unity's include guards is keeping that file out on purpose.
        const bool keepsFileOut = std::ranges::any_of(program_.text.macros, [&](const auto& entry) {
            return entry.second && isUsersText({entry.first, entry.second->name.location}) &&
                   names_.isIncludeGuard(entry.first);
        });
        // One that tests a guard may have taken another branch here than it would in Unity.
        if (keepsFileOut || std::ranges::any_of(program_.text.testedNames, [&](std::string_view name) {
                return names_.isIncludeGuard(name);
            }))
            return;
        if (!refuseTwoPipelines())
            refuseRedefinitions();
        if (knowsEveryInclude_)
            refuseMissingNames();
    }

private:
    /// Of the included files, one that always declares `name`.
    std::optional<std::string_view> declarerOf(std::string_view name,
                                               bool (*fits)(std::string_view) = nullptr) const
    {
        const UnityNames::Files files = names_.sourcesOf(name).always & included_;
        for (const UnityNames::Files& choices : {files & ~automatic_, files}) {
            for (size_t number = 0; choices.any() && number < choices.size(); ++number) {
                if (choices[number] && (!fits || fits(names_.fileName(number))))
                    return names_.fileName(number);
            }
        }
        return std::nullopt;
    }

    const syntax::Name* includeOf(std::string_view file) const
    {
        const auto found =
            std::ranges::find(program_.text.unityIncludes, names_.numberOf(file),
                              [&](const syntax::Name& each) { return names_.numberOf(each.text); });
        return found == program_.text.unityIncludes.end() ? nullptr : &*found;
    }

    /// Both pipelines declare the engine's variables.
    bool refuseTwoPipelines()
    {
        const auto universal = declarerOf("_Time", isOfPackage);
        const auto builtIn = declarerOf("_Time", [](std::string_view file) { return !isOfPackage(file); });
        if (!universal || !builtIn)
            return false;
        const syntax::Name* written = includeOf(*builtIn);
        if (written && automatic_.none())
            sink_.refusedByUnity(written->location,
                                 {"two-pipelines",
                                  "{} is for the built-in pipeline, and declares the same variables as "
                                  "URP's {}; use one pipeline's includes",
                                  *builtIn, withoutFolders(*universal)});
        else
            sink_.refusedByUnity(
                includeOf(*universal)->location,
                {"urp-include-in-cgprogram",
                 "a CGPROGRAM has the built-in pipeline's variables, and this include declares them "
                 "again; write HLSLPROGRAM and ENDHLSL"});
        return true;
    }

    void refuseRedefinition(std::string_view key, const syntax::Name& name,
                            const std::function<Fix()>& makeFix)
    {
        const std::optional<std::string_view> file = declarerOf(key);
        if (!file || !isUsersText(name))
            return;
        sink_.refusedByUnity(
            name.location,
            *file == surfaceIncludes ? Message{"declared-in-surface-shaders",
                                               "'{}' is already declared in every surface shader", name.text}
            : includeOf(*file)
                ? Message{"declared-by-include", "'{}' is already declared by {}", name.text,
                          withoutFolders(*file)}
                : Message{"declared-in-cgprograms", "'{}' is already declared in every CGPROGRAM", name.text},
            makeFix());
    }

    void refuseRedefinitions()
    {
        const auto refuseAndRename = [&](std::string_view key, const syntax::Name& name) {
            refuseRedefinition(key, name, [&] {
                return renaming(program_.text, name.text, fmt::format("My{}", name.text));
            });
        };
        for (const syntax::Declaration& declaration : program_.module.declarations) {
            if (const auto* variable = std::get_if<syntax::Variable>(&declaration))
                refuseRedefinition(variable->name.text, variable->name, [&] {
                    return removingDeclaration(variable->type.name.location, variable->name.location);
                });
            else if (const auto* structure = std::get_if<syntax::Struct>(&declaration))
                refuseAndRename(structure->name.text, structure->name);
        }
        for (const Function& function : program_.tree.functions) {
            if (!function.isBuiltIn && function.body)
                refuseAndRename(signatureOf(function), {function.name, function.location});
        }
    }

    /// Wherever and as whatever the user declared them. A macro that they test for, they define if it is
    /// missing.
    std::set<std::string_view> usersNames() const
    {
        std::set<std::string_view> own = program_.text.testedNames;
        for (const syntax::Name& name : declaredNames(program_.tree)) {
            if (!name.location.span.file->isBuiltIn())
                own.insert(name.text);
        }
        for (const syntax::Declaration& declaration : program_.module.declarations) {
            if (const auto* alias = std::get_if<syntax::Typedef>(&declaration))
                own.insert(alias->alias.name.text);
        }
        return own;
    }

    /// Of the files that have the name, the one that people usually include. Empty if there is none to
    /// advise.
    std::string includeToAdd(const UnityNames::Files& sources) const
    {
        const bool isUniversal =
            std::ranges::any_of(program_.text.unityIncludes, isOfPackage, &syntax::Name::text);
        for (const std::string& file : usualIncludes(isUniversal)) {
            if (const std::optional<size_t> number = names_.numberOf(file); number && sources[*number])
                return file;
        }
        return {};
    }

    void refuseMissingName(const Token& use, const UnityNames::Files& sources)
    {
        if (use.text.starts_with("fixed")) {
            const std::string half = fmt::format("half{}", use.text.substr(5));
            return sink_.refusedByUnity(
                use.location, {"fixed-in-hlsl", "an HLSLPROGRAM has no type '{}'; use {}", use.text, half},
                renaming(program_.text, use.text, half));
        }
        const std::string file = includeToAdd(sources);
        const std::string line = fmt::format("#include \"{}\"", file);
        if (file.empty())
            sink_.refusedByUnity(
                use.location,
                {"not-in-includes", "none of this program's includes declares '{}' there", use.text});
        else
            sink_.refusedByUnity(
                use.location, {"name-needs-include", "'{}' needs {}", use.text, line},
                insertingAtStart(program_.text, use.location, {"add-include", "Add the include"}, line));
    }

    void refuseMissingNames()
    {
        std::optional<std::set<std::string_view>> settled; // Most programs never need it.
        const auto check = [&](const Token& use) {
            const UnityNames::Files sources = names_.sourcesOf(use.text).sometimes;
            if (sources.none() || (sources & included_).any() || !isUsersText({use.text, use.location}))
                return;
            if (!settled)
                settled = usersNames();
            if (settled->insert(use.text).second)
                refuseMissingName(use, sources);
        };
        const std::vector<Token>& tokens = program_.text.tokens;
        for (size_t i = 0; i < tokens.size(); ++i) {
            // After these come members, semantics and a buffer's own name.
            const bool isOtherName =
                i > 0 && (tokens[i - 1].is(".") || tokens[i - 1].is(":") || tokens[i - 1].is("cbuffer"));
            if (tokens[i].kind == TokenKind::Name && !isOtherName)
                check(tokens[i]);
        }
        std::ranges::for_each(program_.text.builtInMacroUses, check);
    }

    const CheckedProgram& program_;
    const UnityNames& names_;
    DiagnosticSink& sink_;
    UnityNames::Files included_;
    UnityNames::Files automatic_;
    bool knowsEveryInclude_ = true;
};

} // namespace

void refuseByIncludes(const CheckedProgram& program, const UnityNames& names, DiagnosticSink& sink)
{
    IncludeComparison(program, names, sink).run();
}

} // namespace shaderpot::lang
