#include "core/cubemap/cubemap.h"

#include "core/base/parallel.h"

namespace shaderpot {

Cubemap makeCubemap(const std::array<QImage, 6>& faces)
{
    Cubemap cubemap;
    parallelFor(6,
                [&](int face) { cubemap.faces[face] = makeMipmaps(faces[face], Averaging::InLinearLight); });
    return cubemap;
}

glm::vec3 faceDirection(int face, float u, float v)
{
    const float right = 2 * u - 1;
    const float down = 2 * v - 1;
    switch (face) {
    case 0: return {1, -down, -right};
    case 1: return {-1, -down, right};
    case 2: return {right, 1, down};
    case 3: return {right, -1, -down};
    case 4: return {right, -down, 1};
    default: return {-right, -down, -1};
    }
}

} // namespace shaderpot
