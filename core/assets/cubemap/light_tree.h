#pragma once

#include "core/assets/cubemap/cubemap.h"

namespace shaderpot {

/// A patch of sky, taken as a point. That lies where the patch's light is, so a sun stays where it was.
struct Patch {
    glm::vec3 direction{0};
    float solidAngle = 0;
    glm::vec3 flux{0}; ///< Radiance times solid angle.
    float weight = 0;  ///< How hard it pulls at its parent's direction.
};

/// A quadtree of patches on each face. Summing over it misses no pixel, as random samples would, and so has
/// no noise.
class LightTree {
public:
    explicit LightTree(const Cubemap& sky);

    /// Patches that together cover what can light normals within `radius` of `center`: small ones near by,
    /// and larger ones where a lobe of this width changes slowly.
    void cut(glm::vec3 center, float radius, float lobeWidth, std::vector<Patch>& patches) const;

private:
    struct Level {
        int side;
        std::vector<Patch> patches;

        size_t index(int face, int x, int y) const { return (size_t(face) * side + y) * side + x; }
    };

    std::vector<Level> levels_; ///< From the leaves up.
};

} // namespace shaderpot
