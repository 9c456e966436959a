#pragma once

#include "core/assets/cubemap/assembly.h"

namespace shaderpot {

struct ImportOptions {
    /// The layout of a sky in one picture. By default, it is guessed from the picture's aspect ratio.
    std::optional<Layout> layout;
    float yaw = 0; ///< Turns a panorama as it is cut into faces.
    /// The side of the faces that a panorama is cut into. By default they keep the panorama's detail, up to
    /// `largestSize`. Faces that would take over 256 MB each are also scaled down to `largestSize`.
    std::optional<int> size;
    int largestSize = maxFaceSide;
    bool keepsFloats = false; ///< As in ImageRequest.
    bool allowsGaps = false;  ///< A missing face becomes an empty piece, rather than an error.
};

/// Reads a sky from six files, a folder, one face (whose siblings are found by name), one picture of the
/// whole sky, a cubemap container, or a stored assembly. If the file names are ambiguous, the reading whose
/// seams match best is chosen, and noted in the task.
Result<Assembly> importSky(const QStringList& inputs, const ImportOptions& options, Task& task);

/// Reads one picture as the piece for a single face.
Result<Piece> importFace(const QString& path, Task& task, bool keepsFloats = false);

} // namespace shaderpot
