#pragma once

#include "core/lang/shaderlab/property.h"
#include "core/lang/shaderlab/surface_outline.h"

namespace shaderpot::shaderlab {

enum class SurfacePass { Base, Add, Caster };

/// Generates the Cg of a pass's vertex and fragment functions, which call the user's surface and lighting
/// functions. It uses helpers from ShaderpotSurface.cginc.
std::string surfaceCode(SurfacePass pass, const SurfaceOptions& options, const SurfaceOutline& outline,
                        std::span<const Property> properties);

} // namespace shaderpot::shaderlab
