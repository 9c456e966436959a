#pragma once

#include "core/assets/cubemap/cubemap.h"
#include "core/assets/image/pixels.h"

#include <glm/geometric.hpp>

namespace shaderpot {

struct SkyPixel {
    int x;
    int y;
    glm::vec3 direction; ///< Of length 1.
    float solidAngle;
    glm::vec3 light;
};

/// Calls `visit` with a SkyPixel for each pixel of one face. The solid angles make it suitable for
/// integrating over the sphere.
void forEachSkyPixel(const QImage& image, int face, const auto& visit)
{
    const int size = image.width();
    const float step = 2.f / float(size);
    const glm::mat3 frame = faceFrame(face);
    std::vector<glm::vec4> row(size);
    for (int y = 0; y < size; ++y) {
        readPixels(image, {0, y}, size, row.data());
        for (int x = 0; x < size; ++x) {
            const glm::vec3 flat((glm::vec2(x, y) + 0.5f) * step - 1.f, 1);
            const float nearness = 1 / glm::length(flat);
            visit(SkyPixel{x, y, frame * flat * nearness, step * step * nearness * nearness * nearness,
                           row[x]});
        }
    }
}

} // namespace shaderpot
