#pragma once

#include "core/assets/image/image_file.h"

#include <array>
#include <glm/mat3x3.hpp>
#include <span>

namespace shaderpot {

/// The GPU's and Unity's frame: left-handed, first row at the top. Unfolded, as seen from inside:
///
///          +Y
///      -X  +Z  +X  -Z
///          -Y
constexpr std::array<const char*, 6> faceAxes = {"+X", "-X", "+Y", "-Y", "+Z", "-Z"};
constexpr std::array<const char*, 6> faceFileNames = {"px", "nx", "py", "ny", "pz", "nz"};

/// The faces are square, and alike in size, format and number of levels.
struct Cubemap {
    std::array<Mipmaps, 6> faces;

    /// With just that level.
    static Cubemap of(std::array<QImage, 6> faces);

    int size() const { return faces[0][0].width(); }
    int levelCount() const { return int(faces[0].size()); }
    QImage::Format format() const { return faces[0][0].format(); }
    std::array<QImage, 6> level(int level) const;
    void addLevel(std::array<QImage, 6> level);
};

/// Its columns point to the face's right, to its bottom and to its middle.
const glm::mat3& faceFrame(int face);
/// Not normalised. `u` runs to the right and `v` down, from 0 to 1.
glm::vec3 faceDirection(int face, float u, float v);
int faceAt(glm::vec3 direction);

/// A pixel in linear light. Past the face's edge, it is the one that is there on the unfolded cube.
glm::vec4 cubePixel(std::span<const QImage> faces, int face, QPoint place);

Result<std::array<QImage, 6>> allocateFaces(int size, QImage::Format format);
/// Filtered across the edges, in linear light. The faces may differ in size and format; those that fit
/// already are left as they are.
Result<std::array<QImage, 6>> resizedFaces(const std::array<QImage, 6>& faces, int size,
                                           QImage::Format format, Task& task);
/// Adds the mipmaps that it lacks.
Result<Cubemap> completed(Cubemap cubemap, Task& task);

/// About +Y, clockwise as seen from above: 90 degrees takes +Z to +X.
glm::mat3 yawMatrix(float degrees);
/// Each level is turned by itself, so prefiltered ones stay so.
Result<Cubemap> rotated(const Cubemap& cubemap, float degrees, Task& task);

} // namespace shaderpot
