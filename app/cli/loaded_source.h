#pragma once

#include "app/cli/scene_options.h"
#include "core/effect/effect_compiler.h"
#include "core/formats/preset/preset.h"
#include "core/scene/frame.h"

namespace shaderpot {
class ImageRenderer;
}

namespace shaderpot::cli {

/// A SOURCE with the scene options applied, compiled and with its assets.
struct LoadedSource {
    Preset preset;
    Frame frame;
};

/// Reports what is wrong. The camera frames the object unless the preset or an option has placed it.
tl::expected<LoadedSource, Exit> loadSource(const QString& source, const SceneOptions& options, QSize size,
                                            const EffectCompiler& compiler);

/// Compiles a preset's shader, with messages that name its files as the user knows them.
Compilation compilePreset(const Preset& preset, const EffectCompiler& compiler,
                          const SceneOptions& options = {});

/// Runs `work` with a display and a graphics device, or says why there is none. Reports the loops that
/// were cut short.
Result<> withRenderer(const Preset& preset, const SceneOptions& options, const EffectCompiler& compiler,
                      const std::function<Result<>(ImageRenderer&)>& work);

} // namespace shaderpot::cli
