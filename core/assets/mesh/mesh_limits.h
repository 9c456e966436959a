#pragma once

#include <cstddef>
#include <cstdint>

// docs/meshes.md lists these, with the time and memory that a mesh at each limit takes.
namespace shaderpot {

/// The limit on the total size of a mesh file and the files that it refers to.
constexpr int64_t maxMeshFileBytes = int64_t(256) << 20;
/// The larger limit for presets of format version 1, which must still open. The limits on triangles and
/// vertices do not apply to those either.
constexpr int64_t maxVersion1MeshFileBytes = int64_t(1) << 30;

constexpr size_t maxMeshTriangles = 4'000'000;
constexpr size_t maxMeshVertices = 6'000'000;
constexpr size_t maxMeshNodes = 1'000'000;
constexpr int maxMeshNodeDepth = 1'000;

/// The most address space that the process which reads a mesh file gets.
constexpr size_t maxImportMemoryBytes = size_t(3) << 30;

} // namespace shaderpot
