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

    /// A failure is our fault, and is reported so at `place`.
    EffectStage bake(lang::StageCode code, lang::Stage stage, const Location& place, DiagnosticSink& sink);
    /// One of resources/shaders, compiled once.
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
