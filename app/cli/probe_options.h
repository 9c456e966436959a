#pragma once

#include "app/cli/scene_options.h"
#include "core/scene/probe_picture.h"

namespace shaderpot::cli {

/// `render`'s options for looking at values.
struct ProbeOptions {
    void declare(Options& options, SceneOptions& scene);
    /// To standard output: the probe's numbers on one line, or with no probe a line for each local.
    static void print(const ProbeResults& results, bool hasProbe);

    ProbeView view;
    std::optional<QPoint> pixel;
};

} // namespace shaderpot::cli
