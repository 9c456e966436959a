#pragma once

#include "core/image/mipmaps.h"

#include <array>
#include <glm/vec3.hpp>

namespace shaderpot {

/// The GPU's and Unity's frame: left-handed, first row at the top. Unfolded, as seen from inside:
///
///          +Y
///      -X  +Z  +X  -Z
///          -Y
constexpr std::array<const char*, 6> faceAxes = {"+X", "-X", "+Y", "-Y", "+Z", "-Z"};
constexpr std::array<const char*, 6> faceFileNames = {"px", "nx", "py", "ny", "pz", "nz"};

struct Cubemap {
    std::array<Mipmaps, 6> faces;

    int size() const { return faces[0][0].width(); }
};

/// The faces are square and of one size.
Cubemap makeCubemap(const std::array<QImage, 6>& faces);

/// Not normalised. `u` runs to the right and `v` down, from 0 to 1.
glm::vec3 faceDirection(int face, float u, float v);

/// Turned about +Y, clockwise as seen from above: at 90 degrees, what was at +Z is at +X.
Cubemap rotated(const Cubemap& cubemap, float degrees);

} // namespace shaderpot
