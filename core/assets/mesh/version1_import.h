#pragma once

#include "core/assets/mesh/mesh.h"
#include "core/assets/mesh/mesh_source.h"

namespace shaderpot {

/// Reads a mesh in `MeshAxes::Version1`. Stored presets keep their pictures only as long as this gives the
/// same vertices, so its faults are not to be mended. Throws `MeshRefusal`.
Mesh readVersion1Mesh(MeshSource& source);

} // namespace shaderpot
