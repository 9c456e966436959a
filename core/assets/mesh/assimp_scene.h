#pragma once

#include "core/assets/mesh/mesh.h"
#include "core/assets/mesh/mesh_source.h"

struct aiMesh;
struct aiScene;
namespace Assimp {
class Importer;
}

namespace shaderpot {

/// Has `importer` read the source, and no other file. `steps` are Assimp's flags. Throws `MeshRefusal`.
const aiScene& readAssimpScene(Assimp::Importer& importer, MeshSource& source, unsigned steps);

/// With a zero normal if the part has none.
Vertex assimpVertex(const aiMesh& part, unsigned index);

} // namespace shaderpot
