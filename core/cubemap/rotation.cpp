#include "core/base/parallel.h"
#include "core/cubemap/cubemap.h"

#include <glm/glm.hpp>

namespace shaderpot {

namespace {

struct FacePoint {
    int face;
    glm::vec2 place; ///< Right and down, from -1 to 1.
};

/// The inverse of faceDirection().
FacePoint facePoint(glm::vec3 d)
{
    const glm::vec3 size = glm::abs(d);
    if (size.x >= size.y && size.x >= size.z)
        return {d.x > 0 ? 0 : 1, glm::vec2(d.x > 0 ? -d.z : d.z, -d.y) / size.x};
    if (size.y >= size.z)
        return {d.y > 0 ? 2 : 3, glm::vec2(d.x, d.y > 0 ? d.z : -d.z) / size.y};
    return {d.z > 0 ? 4 : 5, glm::vec2(d.z > 0 ? d.x : -d.x, -d.y) / size.z};
}

/// `amount` is out of 256. Two channels go through each multiplication.
uint32_t blend(uint32_t a, uint32_t b, uint32_t amount)
{
    constexpr uint32_t mask = 0x00ff00ff;
    const auto pair = [amount](uint32_t x, uint32_t y) {
        return ((x & mask) * (256 - amount) + (y & mask) * amount + 0x00800080) >> 8 & mask;
    };
    return pair(a, b) | pair(a >> 8, b >> 8) << 8;
}

uint32_t sample(const uint32_t* pixels, int size, glm::vec2 place)
{
    const glm::ivec2 fixed(glm::clamp((place + 1.f) * (128.f * size) - 127.5f, 0.f, 256.f * (size - 1)));
    const uint32_t* above = pixels + size_t(fixed.y >> 8) * size + (fixed.x >> 8);
    const uint32_t* below = above + (fixed.y & 255 ? size : 0);
    const int right = fixed.x & 255 ? 1 : 0;
    return blend(blend(above[0], above[right], fixed.x & 255), blend(below[0], below[right], fixed.x & 255),
                 fixed.y & 255);
}

} // namespace

Cubemap rotated(const Cubemap& cubemap, float degrees)
{
    const float sine = std::sin(glm::radians(std::fmod(degrees, 360.f)));
    const float cosine = std::cos(glm::radians(std::fmod(degrees, 360.f)));
    const glm::mat3 back(cosine, 0, sine, 0, 1, 0, -sine, 0, cosine);
    const int size = cubemap.size();
    std::array<const uint32_t*, 6> sources = {};
    for (int face = 0; face < 6; ++face)
        sources[face] = reinterpret_cast<const uint32_t*>(cubemap.faces[face][0].constBits());

    std::array<QImage, 6> faces;
    parallelFor(6, [&](int face) {
        faces[face] = QImage(size, size, QImage::Format_RGBA8888);
        const glm::vec3 step = back * (faceDirection(face, 1, 0) - faceDirection(face, 0, 0)) / float(size);
        for (int y = 0; y < size; ++y) {
            auto* row = reinterpret_cast<uint32_t*>(faces[face].scanLine(y));
            const glm::vec3 first = back * faceDirection(face, 0.5f / size, (y + 0.5f) / size);
            for (int x = 0; x < size; ++x) {
                const FacePoint point = facePoint(first + float(x) * step);
                row[x] = sample(sources[point.face], size, point.place);
            }
        }
    });
    return makeCubemap(faces);
}

} // namespace shaderpot
