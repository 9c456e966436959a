#pragma once

#include "tools/art/paints.h"

namespace shaderpot::art {

/// Scatters small triangles, each about `leaf` across, through a lumpy ellipsoid.
void addLeaves(World& world, vec3 center, vec3 radii, float leaf, int count, uint32_t hex, Random& random);

} // namespace shaderpot::art
