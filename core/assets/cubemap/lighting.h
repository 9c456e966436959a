#pragma once

#include "core/assets/cubemap/cubemap.h"

// Image-based lighting: the light that a sky contributes to glossy and to diffuse surfaces.
namespace shaderpot {

/// The perceptual roughness r that a mip level stands for. It inverts the mapping of Unity's built-in
/// pipeline, level = 6 r (1.7 - 0.7 r).
float roughnessOfMip(int level);

/// Makes the mip levels for glossy reflection. Level 0 is unchanged. Each other level is the sky convolved
/// with a GGX lobe of that level's roughness, with the view along the normal.
Result<Cubemap> prefiltered(const Cubemap& sky, Task& task);

/// Spherical harmonics of the diffuse light. They give irradiance divided by pi, in linear light, as the
/// coefficients of 1, x, y, z, xy, yz, zz, zx and xx - yy, where (x, y, z) is the normal.
using Harmonics = std::array<glm::vec3, 9>;
/// Integrates the largest mip level of at most 128 pixels a side, or else the smallest that the sky has.
Harmonics harmonicsOf(const Cubemap& sky);

} // namespace shaderpot
