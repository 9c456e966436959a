#pragma once

#include "core/assets/mesh/mesh.h"
#include "core/assets/mesh/mesh_axes.h"
#include "core/assets/mesh/mesh_source.h"

namespace shaderpot {

struct ImportedMesh {
    Mesh mesh;
    QStringList files; ///< The mesh file, and every other file that was read for it.
    QStringList notes; ///< What was left out or repaired.
};

/// Reads the mesh in this process, with the reader for its extension. A damaged file can crash or hang the
/// libraries that this calls, so the program goes through importInChildProcess().
Result<ImportedMesh> importMesh(MeshSource& source, MeshAxes axes);

} // namespace shaderpot
