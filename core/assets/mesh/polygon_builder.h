#pragma once

#include "core/assets/mesh/mesh.h"

#include <span>

namespace shaderpot {

/// Makes a triangle mesh from polygons that list each corner in full, as FBX and OBJ files do.
class PolygonBuilder {
public:
    /// Returns the index of the corner's vertex. Equal corners share one vertex if they have the same
    /// `source`, which is the file's own number for the vertex. Corners with different sources stay separate,
    /// because a skin may move them apart.
    uint32_t addCorner(const Vertex& vertex, uint32_t source = 0);
    /// Triangulates a polygon, given as three or more indices from addCorner(). It may be concave.
    void addPolygon(std::span<const uint32_t> corners);

    uint32_t sourceOf(size_t vertex) const { return sources_[vertex]; }
    Mesh takeMesh() { return std::move(mesh_); }

private:
    uint32_t& slotFor(const Vertex& vertex, uint32_t source);
    void clipEars(std::span<const uint32_t> corners);

    Mesh mesh_;
    std::vector<uint32_t> sources_;
    /// A hash table of vertex indices. It uses open addressing, because allocating a node for each of
    /// millions of vertices would be too slow.
    std::vector<uint32_t> slots_;
};

} // namespace shaderpot
