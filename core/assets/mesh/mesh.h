#pragma once

#include <cstdint>
#include <functional>
#include <glm/vec2.hpp>
#include <glm/vec3.hpp>
#include <glm/vec4.hpp>
#include <vector>

namespace shaderpot {

struct Vertex {
    glm::vec3 position{0};
    glm::vec3 normal{0};
    /// The direction of increasing u. The bitangent, `cross(normal, tangent.xyz) * tangent.w`, is that of
    /// increasing v.
    glm::vec4 tangent{0};
    glm::vec3 uv0{0}; ///< The first UV set. Only the sky's has a third component.
    glm::vec2 uv1{0}; ///< The second UV set, or a copy of the first if the mesh has only one.
    glm::vec4 color{1};
};

struct Bounds {
    glm::vec3 low{0};
    glm::vec3 high{0};
    float radius = 0; ///< The radius of the bounding sphere that is centred on the origin.
};

/// Consecutive entries of a mesh's indices.
struct IndexRange {
    uint32_t first = 0;
    uint32_t count = 0;

    bool operator==(const IndexRange&) const = default;
};

/// Triangles in Unity's frame: left-handed, +Y up, clockwise from the front.
struct Mesh {
    std::vector<Vertex> vertices;
    std::vector<uint32_t> indices;
    Bounds bounds;
    /// An imported mesh is centred and scaled so that its longest side is 1. These two fields record how: in
    /// Unity, a vertex would be at `(position - pivot) * trueScale`. So `trueScale` is the longest side in
    /// Unity's units.
    float trueScale = 1;
    glm::vec3 pivot{0};
    /// The parts that can each have a material of their own. A mesh that lists none is all one submesh.
    std::vector<IndexRange> submeshes;

    IndexRange allIndices() const { return {0, uint32_t(indices.size())}; }
};

void updateBounds(Mesh& mesh);
/// Centres the mesh's bounding box on the origin, and scales the mesh so that the box's longest side is
/// `size`.
void centerAndScale(Mesh& mesh, float size);

/// A point of a surface, and its derivatives. Seen from the front with v going up, u goes to the right.
struct SurfacePoint {
    glm::vec3 position;
    glm::vec3 alongU;
    glm::vec3 alongV;
    glm::vec2 uv;
};

/// Tessellates a parametric surface over 0 <= u, v <= 1, and appends the triangles. The surface may shrink to
/// a pole at v = 0 or v = 1.
void addSurface(Mesh& mesh, int columns, int rows,
                const std::function<SurfacePoint(float u, float v)>& surface);

} // namespace shaderpot
