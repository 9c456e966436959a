#pragma once

#include "core/assets/cubemap/cubemap.h"

namespace shaderpot {

/// A region of the sky, approximated as a point light. Its direction is the brightness-weighted centre of the
/// region, so that a small, bright sun stays in place.
struct Patch {
    glm::vec3 direction{0};
    float solidAngle = 0;
    glm::vec3 flux{0}; ///< Radiance times solid angle.
    float weight = 0;  ///< Its weight in the average that gives its parent's direction.
};

/// A quadtree of patches over each face of a sky, for integrating its light. A sum over a cut through the
/// tree includes every pixel once, so unlike random sampling it has no noise.
class LightTree {
public:
    explicit LightTree(const Cubemap& sky);

    /// Sets `patches` to a cut through the tree that covers all the sky visible to normals within `radius` of
    /// `center`. Patches near `center` are small. Those further away, where a lobe of `lobeWidth` varies
    /// slowly, are larger.
    void cut(glm::vec3 center, float radius, float lobeWidth, std::vector<Patch>& patches) const;

private:
    struct Level {
        int side;
        std::vector<Patch> patches;

        size_t index(int face, int x, int y) const { return (size_t(face) * side + y) * side + x; }
    };

    std::vector<Level> levels_; ///< The leaves first, and the six roots last.
};

} // namespace shaderpot
