#pragma once

#include "core/gpu/uniforms.h"

namespace shaderpot {

/// The directional light, the ambient light, and the lists of all lights.
void setLightUniforms(Uniforms& uniforms, const Frame& frame);

/// The point lights that `effect` does not add pixel by pixel.
void setVertexLightUniforms(Uniforms& uniforms, const SceneSettings& scene, const Effect& effect);

/// For one ForwardAdd pass.
void setAddedLightUniforms(Uniforms& uniforms, const PointLight& light, ColorSpace space);

} // namespace shaderpot
