#pragma once

#include "core/assets/cubemap/cubemap.h"

// What a sky contributes to glossy and to matt surfaces.
namespace shaderpot {

/// Unity's built-in pipeline reads mip 6 r (1.7 - 0.7 r) for the perceptual roughness r. This is the inverse.
float roughnessOfMip(int level);

/// The first level stays. Each other is the sky through a GGX lobe of its roughness, seen head-on.
Result<Cubemap> prefiltered(const Cubemap& sky, Task& task);

/// Irradiance over pi, in linear light, as the weights of 1, x, y, z, xy, yz, zz, zx and xx - yy of a normal.
using Harmonics = std::array<glm::vec3, 9>;
/// Reads the first level that is small enough to be quick.
Harmonics harmonicsOf(const Cubemap& sky);

} // namespace shaderpot
