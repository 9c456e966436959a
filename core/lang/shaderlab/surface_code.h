#pragma once

#include "core/lang/shaderlab/property.h"
#include "core/lang/shaderlab/surface_outline.h"

namespace shaderpot::shaderlab {

enum class SurfacePass { Base, Add, Caster };

/// The vertex and fragment functions that call the user's. They lean on ShaderpotSurface.cginc.
std::string surfaceCode(SurfacePass pass, const SurfaceOptions& options, const SurfaceOutline& outline,
                        std::span<const Property> properties);

} // namespace shaderpot::shaderlab
