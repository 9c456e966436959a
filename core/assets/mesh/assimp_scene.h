#pragma once

#include "core/assets/mesh/mesh.h"
#include "core/assets/mesh/mesh_source.h"

struct aiMesh;
struct aiScene;
namespace Assimp {
class Importer;
}

namespace shaderpot {

/// Reads the source with Assimp, which can open only the files that `source` allows. `steps` are Assimp's
/// post-processing flags. Throws `MeshRefusal`.
const aiScene& readAssimpScene(Assimp::Importer& importer, MeshSource& source, unsigned steps);

/// Converts one of the part's vertices. Its normal is zero if the part has no normals.
Vertex assimpVertex(const aiMesh& part, unsigned index);

} // namespace shaderpot
