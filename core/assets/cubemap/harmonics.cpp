#include "core/assets/cubemap/lighting.h"
#include "core/assets/cubemap/sky_pixels.h"

namespace shaderpot {

Harmonics harmonicsOf(const Cubemap& sky)
{
    constexpr int largestSide = 128;
    int level = 0;
    while (level + 1 < sky.levelCount() && sky.size() >> level > largestSide)
        ++level;
    std::array<glm::dvec3, 9> sums{};
    double sphere = 0;
    for (int face = 0; face < 6; ++face) {
        forEachSkyPixel(sky.faces[face][level], face, [&](const SkyPixel& pixel) {
            const glm::vec3 d = pixel.direction;
            const float basis[] = {
                1, d.x, d.y, d.z, d.x * d.y, d.y * d.z, 3 * d.z * d.z - 1, d.z * d.x, d.x * d.x - d.y * d.y};
            for (int i = 0; i < 9; ++i)
                sums[i] += pixel.light * (pixel.solidAngle * basis[i]);
            sphere += pixel.solidAngle;
        });
    }
    // Each scale is the reciprocal of its basis function's mean square, times the cosine lobe's factor for
    // its band: 1, 2/3 or 1/4.
    constexpr double scales[] = {1, 2, 2, 2, 15. / 4, 15. / 4, 5. / 16, 15. / 4, 15. / 16};
    Harmonics harmonics;
    for (int i = 0; i < 9; ++i)
        harmonics[i] = sums[i] * (scales[i] / sphere);
    harmonics[0] -= harmonics[6];
    harmonics[6] *= 3;
    return harmonics;
}

} // namespace shaderpot
