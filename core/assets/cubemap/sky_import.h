#pragma once

#include "core/assets/cubemap/assembly.h"

namespace shaderpot {

struct ImportOptions {
    /// Of a sky in one picture, in place of what its shape says.
    std::optional<Layout> layout;
    float yaw = 0; ///< Turns a panorama as it is cut into faces.
    /// Of the faces that a panorama is cut into. Without it, they keep its detail, up to `largestSize`.
    /// Faces that would take over 256 MB each are scaled down to that too.
    std::optional<int> size;
    int largestSize = maxFaceSide;
    bool keepsFloats = false; ///< As in ImageRequest.
    bool allowsGaps = false;  ///< A missing face leaves its slot empty.
};

/// Reads six files, a folder, one face with its siblings, one picture of a whole sky, a container, or a
/// stored assembly. Where names leave it open, the seams decide, and the task gets a note.
Result<Assembly> importSky(const QStringList& inputs, const ImportOptions& options, Task& task);

/// One picture, for one slot.
Result<Piece> importFace(const QString& path, Task& task, bool keepsFloats = false);

} // namespace shaderpot
