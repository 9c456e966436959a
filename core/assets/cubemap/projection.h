#pragma once

#include "core/assets/cubemap/cubemap.h"

namespace shaderpot {

/// How pictures cover the directions.
struct Projection {
    enum Kind {
        Cube,        ///< Six pictures.
        Equirect,    ///< u = 0.5 + atan2(x, z) / 2 pi, with +Y at the top.
        Sphere,      ///< A mirror ball, seen by a camera that looks along +Z.
        Perspective, ///< A view along +Z. Only as a target.
    };

    Kind kind;
    /// Only as a source: the border's samples lie on the edge, not half a pixel inside it.
    bool hasSamplesOnEdge = false;
    float tanHalfFov = 1; ///< Vertical, of a perspective.
};

/// Fills the `target` pictures in linear light. Where it shrinks, a pixel is the mean of all that it covers.
/// `toSource` takes the target's directions to the source's.
Result<> reproject(std::span<const QImage> source, Projection from, std::span<QImage> target, Projection to,
                   const glm::mat3& toSource, Task& task);

/// The sky is turned by yawMatrix(yaw) on the way.
Result<std::array<QImage, 6>> projectToCube(std::span<const QImage> source, Projection from, int size,
                                            float yaw, Task& task);

} // namespace shaderpot
