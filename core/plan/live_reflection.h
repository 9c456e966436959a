#pragma once

#include "core/plan/draw_planner.h"

namespace shaderpot {

/// Adds the passes that draw the scene's live reflection and prefilter it, if it has one and one of `readers`
/// would show it, and offers the cubemaps in `inputs`. `format` is that of the camera's own picture.
void planLiveReflection(PlanBuilder& builder, const Scene& scene, std::span<const DrawItem> readers,
                        TargetFormat format, DrawnInputs& inputs);

} // namespace shaderpot
