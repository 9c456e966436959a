#pragma once

#include "core/assets/mesh/mesh.h"

// What an imported mesh may lack. The ranges are of `Mesh::indices`. Where triangles disagree about a vertex,
// it is split.
namespace shaderpot {

bool isFinite(glm::vec3 v);
/// `fallback` if `v` has no direction.
glm::vec3 unitOr(glm::vec3 v, glm::vec3 fallback);

/// Smooth across edges of up to 60 degrees, as Unity's importer. Assimp's own go wrong on shared vertices.
void computeNormals(Mesh& mesh, size_t firstIndex, size_t endIndex);

/// Each triangle is mapped from the side of the box that it faces most.
void projectBoxUvs(Mesh& mesh, size_t firstIndex, size_t endIndex);

/// Where a texture is mirrored across a seam, the tangents of the two sides would cancel. Unity splits there
/// too.
void splitAtMirroredUvs(Mesh& mesh);

/// From the normals and the first UVs.
void computeTangents(Mesh& mesh);

} // namespace shaderpot
