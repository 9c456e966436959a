#pragma once

#include "core/plan/uniform_values.h"
#include "core/scene/scene.h"

// The uniforms through which Unity tells a shader of the lights.
namespace shaderpot {

/// The directional light, the ambient light, and the lists of all lights. Some are in the camera's view
/// space.
void setLightUniforms(UniformValues& uniforms, const Scene& scene, const Camera& camera);

/// The point lights that `effect` gets as vertex lights. Those are all of them, except for the per-pixel ones
/// if it has a ForwardAdd pass.
void setVertexLightUniforms(UniformValues& uniforms, const Scene& scene, const Effect& effect);

/// The one point light that a ForwardAdd pass adds.
void setAddedLightUniforms(UniformValues& uniforms, const PointLight& light, ColorSpace space);

} // namespace shaderpot
