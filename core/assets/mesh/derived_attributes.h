#pragma once

#include "core/assets/mesh/mesh.h"

// Generates the vertex attributes that an imported mesh may lack. `firstIndex` and `endIndex` select a range
// of `Mesh::indices`. A vertex is duplicated where the triangles that share it need different values.
namespace shaderpot {

bool isFinite(glm::vec3 v);
/// `v` normalised, or `fallback` if it is zero or not finite.
glm::vec3 unitOr(glm::vec3 v, glm::vec3 fallback);

/// Computes normals that are smooth across edges of up to 60 degrees, as Unity's importer does. Assimp's own
/// normals are wrong at shared vertices.
void computeNormals(Mesh& mesh, size_t firstIndex, size_t endIndex);

/// Makes UVs by box projection: each triangle is projected along the axis that it faces most.
void projectBoxUvs(Mesh& mesh, size_t firstIndex, size_t endIndex);

/// Duplicates the vertices along a seam where the UVs are mirrored, since the tangents of the two sides would
/// otherwise cancel. Unity splits there too.
void splitAtMirroredUvs(Mesh& mesh);

/// Computes tangents from the normals and the first set of UVs.
void computeTangents(Mesh& mesh);

} // namespace shaderpot
