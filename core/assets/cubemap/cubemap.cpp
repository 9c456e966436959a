#include "core/assets/cubemap/cubemap.h"

#include "core/assets/cubemap/projection.h"
#include "core/assets/image/resize.h"

#include <QObject>
#include <glm/glm.hpp>

namespace shaderpot {

Cubemap Cubemap::of(std::array<QImage, 6> faces)
{
    Cubemap cubemap;
    cubemap.addLevel(std::move(faces));
    return cubemap;
}

std::array<QImage, 6> Cubemap::level(int level) const
{
    std::array<QImage, 6> images;
    for (int face = 0; face < 6; ++face)
        images[face] = faces[face][level];
    return images;
}

void Cubemap::addLevel(std::array<QImage, 6> level)
{
    for (int face = 0; face < 6; ++face)
        faces[face].push_back(std::move(level[face]));
}

const glm::mat3& faceFrame(int face)
{
    static const std::array<glm::mat3, 6> frames = {
        glm::mat3({0, 0, -1}, {0, -1, 0}, {1, 0, 0}), glm::mat3({0, 0, 1}, {0, -1, 0}, {-1, 0, 0}),
        glm::mat3({1, 0, 0}, {0, 0, 1}, {0, 1, 0}),   glm::mat3({1, 0, 0}, {0, 0, -1}, {0, -1, 0}),
        glm::mat3({1, 0, 0}, {0, -1, 0}, {0, 0, 1}),  glm::mat3({-1, 0, 0}, {0, -1, 0}, {0, 0, -1})};
    return frames[face];
}

glm::vec3 faceDirection(int face, float u, float v)
{
    return faceFrame(face) * glm::vec3(2 * u - 1, 2 * v - 1, 1);
}

int faceAt(glm::vec3 direction)
{
    const glm::vec3 size = glm::abs(direction);
    const int axis = size.x >= size.y && size.x >= size.z ? 0 : size.y >= size.z ? 1 : 2;
    return 2 * axis + (direction[axis] < 0);
}

glm::vec4 cubePixel(std::span<const QImage> faces, int face, QPoint place)
{
    const auto sizeOf = [&](int index) { return glm::vec2(faces[index].width(), faces[index].height()); };
    if (!faces[face].rect().contains(place)) {
        // The part of the face's plane that extends beyond an edge is folded onto the neighbouring face.
        // Beyond a corner there is no face, so the nearer of the two neighbours is used.
        const glm::vec2 flat = (glm::vec2(place.x(), place.y()) + 0.5f) / sizeOf(face) * 2.f - 1.f;
        const int outer = std::abs(flat.y) > std::abs(flat.x);
        glm::vec3 folded(glm::clamp(flat, -0.99999f, 0.99999f),
                         std::max(2 - std::abs(flat[outer]), -0.99999f));
        folded[outer] = std::copysign(1.f, flat[outer]);
        const glm::vec3 direction = faceFrame(face) * folded;
        face = faceAt(direction);
        const glm::vec2 there = (glm::vec2(direction * faceFrame(face)) + 1.f) / 2.f * sizeOf(face);
        const glm::ivec2 pixel(glm::clamp(there, glm::vec2(0), sizeOf(face) - 1.f));
        place = {pixel.x, pixel.y};
    }
    glm::vec4 color;
    readPixels(faces[face], place, 1, &color);
    return color;
}

Result<std::array<QImage, 6>> allocateFaces(int size, QImage::Format format)
{
    std::array<QImage, 6> faces;
    for (QImage& face : faces) {
        Result<QImage> image = allocateImage({size, size}, format);
        if (!image)
            return fail(image.error());
        face = std::move(*image);
    }
    return faces;
}

Result<std::array<QImage, 6>> resizedFaces(const std::array<QImage, 6>& faces, int size,
                                           QImage::Format format, Task& task)
{
    constexpr int bandRows = 128;
    const auto fits = [&](int face) { return faces[face].size() == QSize(size, size); };
    std::array<QImage, 6> resized;
    for (int face = 0; face < 6; ++face) {
        Result<QImage> image =
            fits(face) ? converted(faces[face], format) : allocateImage({size, size}, format);
        if (!image)
            return fail(image.error());
        resized[face] = std::move(*image);
    }
    const auto resizeBand = [&](int index) {
        const int face = index % 6;
        const int first = index / 6 * bandRows;
        const Surroundings neighbors = [&](QPoint place) { return cubePixel(faces, face, place); };
        if (!fits(face))
            resizeRows(faces[face], neighbors, resized[face], first, std::min(first + bandRows, size));
    };
    return task.forEach(QObject::tr("Filtering"), 6 * ((size + bandRows - 1) / bandRows), resizeBand)
        .map([&] { return std::move(resized); });
}

Result<Cubemap> completed(Cubemap cubemap, Task& task)
{
    for (int level = cubemap.levelCount(); cubemap.size() >> level > 0; ++level) {
        auto smaller =
            resizedFaces(cubemap.level(level - 1), cubemap.size() >> level, cubemap.format(), task);
        if (!smaller)
            return fail(smaller.error());
        cubemap.addLevel(std::move(*smaller));
    }
    return cubemap;
}

glm::mat3 yawMatrix(float degrees)
{
    const float angle = glm::radians(std::fmod(degrees, 360.f));
    return {{std::cos(angle), 0, -std::sin(angle)}, {0, 1, 0}, {std::sin(angle), 0, std::cos(angle)}};
}

Result<Cubemap> rotated(const Cubemap& cubemap, float degrees, Task& task)
{
    Cubemap result;
    for (int level = 0; level < cubemap.levelCount(); ++level) {
        auto faces = projectToCube(cubemap.level(level), {Projection::Cube}, cubemap.faces[0][level].width(),
                                   degrees, task);
        if (!faces)
            return fail(faces.error());
        result.addLevel(std::move(*faces));
    }
    return result;
}

} // namespace shaderpot
