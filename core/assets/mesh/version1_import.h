#pragma once

#include "core/assets/mesh/mesh.h"
#include "core/assets/mesh/mesh_source.h"

namespace shaderpot {

/// Reads a mesh as presets of format version 1 expect it: see `MeshAxes::Version1`. Those presets keep their
/// pictures only while this gives the same vertices, so do not fix its faults. Throws `MeshRefusal`.
Mesh readVersion1Mesh(MeshSource& source);

} // namespace shaderpot
