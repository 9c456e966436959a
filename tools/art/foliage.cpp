#include "tools/art/foliage.h"

namespace shaderpot::art {

void addLeaves(World& world, vec3 center, vec3 radii, float leaf, int count, uint32_t hex, Random& random)
{
    Mesh leaves;
    for (int i = 0; i < count; ++i) {
        const vec3 outward = random.direction();
        const vec3 place = center + outward * radii * std::cbrt(random.between(0.3f, 1)) *
                                        (1 + 0.3f * noise(outward * 2.f + center));
        for (int corner = 0; corner < 3; ++corner) {
            leaves.indices.push_back(uint32_t(leaves.vertices.size()));
            leaves.vertices.push_back({place + leaf * random.direction()});
        }
    }
    world.add(leaves, glm::mat4(1), [leaf, base = color(hex)](vec3 point) {
        return Surface{base * (0.6f + 0.9f * cellValue(point / leaf))};
    });
}

} // namespace shaderpot::art
