#pragma once

#include "core/cg/reach.h"

namespace shaderpot::cg {

/// Writes one stage as Vulkan-style GLSL: what the entry point reaches, and a main() that calls it.
StageCode writeStage(const StageInterface& interface, const Reach& reach, DiagnosticSink& sink);

} // namespace shaderpot::cg
