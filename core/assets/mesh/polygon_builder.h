#pragma once

#include "core/assets/mesh/mesh.h"

#include <span>

namespace shaderpot {

/// Makes a triangle mesh from polygons that list each corner in full, as FBX and OBJ files do.
class PolygonBuilder {
public:
    /// Equal corners become one vertex if they come from the same `source`, the file's own number for a
    /// vertex. Corners that have different sources may be moved apart by a skin, so they stay apart.
    uint32_t addCorner(const Vertex& vertex, uint32_t source = 0);
    /// Three or more results of addCorner(). The polygon may be concave.
    void addPolygon(std::span<const uint32_t> corners);

    uint32_t sourceOf(size_t vertex) const { return sources_[vertex]; }
    Mesh takeMesh() { return std::move(mesh_); }

private:
    uint32_t& slotFor(const Vertex& vertex, uint32_t source);
    void clipEars(std::span<const uint32_t> corners);

    Mesh mesh_;
    std::vector<uint32_t> sources_;
    /// A hash table of vertex numbers, with open addressing: a node for each of millions would be too slow.
    std::vector<uint32_t> slots_;
};

} // namespace shaderpot
