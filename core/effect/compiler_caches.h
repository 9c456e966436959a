#pragma once

#include "core/effect/effect.h"
#include "core/effect/shader_baker.h"
#include "core/lang/compiler/unity_names.h"
#include "core/lang/project/project_shaders.h"
#include "core/lang/syntax/built_in_includes.h"

namespace shaderpot {

/// What compilations share. Each part is safe between threads.
struct CompilerCaches {
    CompilerCaches();

    /// Bakes one stage. GLSL that fails to bake is a bug of the compiler, and is reported as one at `place`.
    EffectStage bake(lang::StageCode code, lang::Stage stage, const Location& place, DiagnosticSink& sink);
    /// The built-in shader of that name in resources/shaders, which is compiled when it is first asked for.
    const Effect& ownEffect(const QString& name);
    /// The table is parsed when it is first asked for.
    const lang::UnityNames& unityNames();

    lang::BuiltInIncludes builtIns;
    ShaderBaker baker;
    ProjectShaders projectShaders;

private:
    std::once_flag unityNamesParsed_;
    std::optional<lang::UnityNames> unityNames_;
    std::mutex mutex_;
    std::map<QString, std::shared_ptr<const Effect>> ownEffects_;
};

} // namespace shaderpot
