#pragma once

#include "app/cli/command.h"
#include "core/render/graphics_setup.h"
#include "core/scene/look.h"

#include <QSize>

namespace shaderpot::cli {

/// The options that the commands which draw have in common.
struct SceneOptions {
    void declare(Options& options);
    void declareAllButSize(Options& options);

    void applyTo(Scene& scene) const;
    /// The `--set` options, which only the compiled shader can explain.
    Result<> applyTo(Material& material, const Effect& effect) const;

    std::vector<std::function<void(Scene&)>> sceneChanges;
    std::vector<std::pair<QString, QString>> values;
    bool hasCamera = false;
    std::optional<QSize> size;
    std::optional<float> time;
    std::optional<Backend> backend;
};

} // namespace shaderpot::cli
