#include "core/lang/syntax/built_in_includes.h"

#include "core/lang/source/advice.h"
#include "core/lang/source/preprocessor.h"
#include "core/lang/syntax/parser.h"

namespace shaderpot::lang {

namespace {

/// One file of ours serves for several of URP's.
bool belongsTo(std::string_view name, std::string_view include)
{
    const auto mentions = [&](std::string_view word) { return name.find(word) != name.npos; };
    return include.ends_with("DepthTexture.hlsl") ? mentions("Depth")
           : include.ends_with("OpaqueTexture.hlsl")
               ? mentions("Opaque") || mentions("SceneColor")
               : !include.ends_with("NormalsTexture.hlsl") || mentions("Normals");
}

std::shared_ptr<const syntax::Module> parseInclude(std::span<const Token> tokens, const Location& end,
                                                   DiagnosticSink& sink)
{
    return std::make_shared<const syntax::Module>(lang::parse(tokens, {}, Dialect::Cg, end, sink));
}

} // namespace

BuiltInIncludes::BuiltInIncludes(const std::map<std::string, std::string>& files,
                                 const std::map<std::string, std::string>& aliases)
    : IncludeCache(files, aliases, parseInclude)
{
}

std::string_view BuiltInIncludes::includeFor(std::string_view name, bool isUniversal)
{
    auto& known = includes_[int(isUniversal)];
    std::call_once(once_[int(isUniversal)], [&] {
        for (const std::string& include : usualIncludes(isUniversal)) {
            DiagnosticSink unused;
            const PreprocessedProgram text =
                preprocess({.automaticIncludes = {"ShaderpotLanguage.hlsl", include}}, *this, unused);
            const auto add = [&](std::string_view brought) {
                if (belongsTo(brought, include))
                    known.emplace(brought, include);
            };
            for (const auto& [macro, definition] : text.macros)
                add(macro);
            for (const syntax::Declaration& declaration : text.includes.back()->module->declarations) {
                if (const syntax::Name* declared = syntax::declaredName(declaration))
                    add(declared->text);
            }
        }
    });
    const auto found = known.find(name);
    return found == known.end() ? std::string_view() : found->second;
}

} // namespace shaderpot::lang
