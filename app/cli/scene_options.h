#pragma once

#include "app/cli/command.h"
#include "core/gpu/graphics_setup.h"
#include "core/scene/look.h"

#include "core/effect/effect_compiler.h"
#include <QSize>

namespace shaderpot::cli {

/// The options that the commands which draw have in common.
struct SceneOptions {
    void declare(Options& options);
    void declareAllButSize(Options& options);

    void applyTo(SceneSettings& scene, const QString& shaderPath) const;
    /// With the `--set` options, before the shader is there to explain them.
    shaderlab::Variant variantFor(const Look& look) const;
    /// The `--set` options, which only the compiled shader can explain.
    Result<> applyTo(Material& material, const Compilation& compilation) const;

    std::vector<std::function<void(SceneSettings&)>> sceneChanges;
    std::vector<std::pair<QString, QString>> values;
    bool hasCamera = false;
    std::optional<QString> mesh;
    std::vector<PointLight> pointLights;
    std::optional<QSize> size;
    std::optional<float> time;
    std::optional<Backend> backend;
    std::optional<int> loopBudget;
    std::optional<lang::Probe> probe; ///< With no file, it is in the shader itself.
    bool tracesLocals = false;
};

} // namespace shaderpot::cli
