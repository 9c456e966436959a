#pragma once

#include "core/plan/draw_planner.h"

// The directional light's shadows are an exponential variance shadow map. Such a map can be blurred once, so
// that a receiver needs only one lookup for a soft edge, which keeps software drivers usable. Its variance
// also keeps shadow acne away without a bias.
namespace shaderpot {

/// Adds the passes that draw and blur the shadow map, if any object reads it, and offers it in `inputs`.
void planShadows(PlanBuilder& builder, const Scene& scene, DrawnInputs& inputs);

/// What a receiver that is seen through `camera` needs in order to find its place in the map.
void setShadowUniforms(UniformValues& uniforms, const Scene& scene, const View& camera);

} // namespace shaderpot
