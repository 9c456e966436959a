#pragma once

#include "core/assets/cubemap/cubemap.h"

namespace shaderpot {

/// A mapping between the pixels of one or more pictures and directions in space.
struct Projection {
    enum Kind {
        Cube,        ///< Six pictures.
        Equirect,    ///< u = 0.5 + atan2(x, z) / 2 pi, with +Y at the top.
        Sphere,      ///< A mirror ball, seen by a camera that looks along +Z.
        Perspective, ///< A view along +Z. Only as a target.
    };

    Kind kind;
    /// For a source only: the outermost samples lie on the picture's edge, rather than half a pixel inside
    /// it, as in OpenEXR's environment maps.
    bool hasSamplesOnEdge = false;
    float tanHalfFov = 1; ///< For Perspective: the tangent of half the vertical field of view.
};

/// Resamples `source` into the `target` pictures, in linear light. A target pixel that covers several source
/// pixels gets their mean. `toSource` rotates the target's directions into the source's.
Result<> reproject(std::span<const QImage> source, Projection from, std::span<QImage> target, Projection to,
                   const glm::mat3& toSource, Task& task);

/// Resamples `source` into six new faces of side `size`, rotating the sky by yawMatrix(yaw).
Result<std::array<QImage, 6>> projectToCube(std::span<const QImage> source, Projection from, int size,
                                            float yaw, Task& task);

} // namespace shaderpot
