#include "core/lang/source/include_index.h"

#include "core/lang/source/advice.h"
#include "core/lang/source/preprocessor.h"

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

} // namespace

std::string_view IncludeIndex::includeFor(std::string_view name, bool isUniversal)
{
    auto& known = includes_[int(isUniversal)];
    std::call_once(once_[int(isUniversal)], [&] {
        for (const std::string& include : usualIncludes(isUniversal)) {
            DiagnosticSink unused;
            const PreprocessedProgram text =
                preprocess({.automaticIncludes = {"ShaderpotLanguage.hlsl", include}}, builtIns_, unused);
            const auto add = [&](std::string_view brought) {
                if (belongsTo(brought, include))
                    known.emplace(brought, include);
            };
            for (const auto& [macro, definition] : text.macros)
                add(macro);
            for (const syntax::Declaration& declaration : text.includes.back()->module.declarations) {
                if (const syntax::Name* declared = syntax::declaredName(declaration))
                    add(declared->text);
            }
        }
    });
    const auto found = known.find(name);
    return found == known.end() ? std::string_view() : found->second;
}

} // namespace shaderpot::lang
