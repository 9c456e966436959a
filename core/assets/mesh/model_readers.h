#pragma once

#include "core/assets/mesh/mesh_source.h"
#include "core/assets/mesh/model.h"

// A reader for each format. They throw `MeshRefusal`.
namespace shaderpot {

/// Versions 6 and 7, binary or text. Assimp 5.2 refuses version 6, and in version 7 it gives all the meshes
/// that share a bone the weights of the first.
Model readFbx(const MeshSource& source);

/// Version 2, as JSON or binary; version 1 is passed on to Assimp. Assimp 5.2 crashes on some valid skins,
/// and takes normalised integers for floats.
Model readGltf(MeshSource& source);

/// OBJ, Collada, 3DS, PLY, STL and glTF 1.
Model readWithAssimp(MeshSource& source);

} // namespace shaderpot
