#pragma once

#include "core/lang/passes/reach.h"

namespace shaderpot::lang {

/// Writes one stage as Vulkan-style GLSL: what the entry point reaches, and a main() that calls it.
StageCode writeStage(const StageInterface& interface, const Reach& reach, DiagnosticSink& sink);

} // namespace shaderpot::lang
