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

/// The mip levels of six faces, in the order of `faceAxes`. The faces are square, and all have the same size,
/// format and number of levels.
struct Cubemap {
    std::array<Mipmaps, 6> faces;

    /// A cubemap with these faces as its only mip level.
    static Cubemap of(std::array<QImage, 6> faces);

    int size() const { return faces[0][0].width(); }
    int levelCount() const { return int(faces[0].size()); }
    QImage::Format format() const { return faces[0][0].format(); }
    std::array<QImage, 6> level(int level) const;
    void addLevel(std::array<QImage, 6> level);
};

/// A face's basis. The columns are the directions of the face's right, its bottom and its centre.
const glm::mat3& faceFrame(int face);
/// The direction, not normalised, of a point on a face. `u` runs to the right and `v` downwards, both from 0
/// to 1.
glm::vec3 faceDirection(int face, float u, float v);
/// The face that `direction` points at.
int faceAt(glm::vec3 direction);

/// A face's pixel, in linear light. If `place` is outside the face, the pixel comes from the neighbouring
/// face, as if the cube were unfolded.
glm::vec4 cubePixel(std::span<const QImage> faces, int face, QPoint place);

Result<std::array<QImage, 6>> allocateFaces(int size, QImage::Format format);
/// Resamples the faces to one size and format, in linear light and filtering across the cube's edges. The
/// given faces may differ in size and format; one that already has the right size is only converted.
Result<std::array<QImage, 6>> resizedFaces(const std::array<QImage, 6>& faces, int size,
                                           QImage::Format format, Task& task);
/// Adds the mip levels that the cubemap lacks, down to one pixel.
Result<Cubemap> completed(Cubemap cubemap, Task& task);

/// A rotation about +Y, clockwise as seen from above: 90 degrees takes +Z to +X.
glm::mat3 yawMatrix(float degrees);
/// Rotates the sky by yawMatrix(degrees). Each mip level is resampled from itself, so prefiltered levels keep
/// their blur.
Result<Cubemap> rotated(const Cubemap& cubemap, float degrees, Task& task);

} // namespace shaderpot
