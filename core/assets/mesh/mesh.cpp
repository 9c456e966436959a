#include "core/assets/mesh/mesh.h"

#include <algorithm>
#include <glm/common.hpp>
#include <glm/geometric.hpp>

namespace shaderpot {

void updateBounds(Mesh& mesh)
{
    Bounds bounds{glm::vec3(INFINITY), glm::vec3(-INFINITY)};
    for (const Vertex& vertex : mesh.vertices) {
        bounds.low = glm::min(bounds.low, vertex.position);
        bounds.high = glm::max(bounds.high, vertex.position);
        bounds.radius = std::max(bounds.radius, glm::length(vertex.position));
    }
    mesh.bounds = bounds;
}

void centerAndScale(Mesh& mesh, float size)
{
    updateBounds(mesh);
    const glm::dvec3 low(mesh.bounds.low);
    const glm::dvec3 extent = glm::dvec3(mesh.bounds.high) - low;
    const double longest = std::max({extent.x, extent.y, extent.z});
    for (Vertex& vertex : mesh.vertices)
        vertex.position =
            (glm::dvec3(vertex.position) - low - extent / 2.0) * (longest > 0 ? size / longest : 1);
    updateBounds(mesh);
}

void addSurface(Mesh& mesh, int columns, int rows, const std::function<SurfacePoint(float, float)>& surface)
{
    const auto first = uint32_t(mesh.vertices.size());
    for (int row = 0; row <= rows; ++row) {
        for (int column = 0; column <= columns; ++column) {
            const float u = float(column) / columns;
            const float v = float(row) / rows;
            const SurfacePoint point = surface(u, v);
            // At a pole the derivatives vanish, so the normal and the tangent are taken from a point just
            // beside it.
            const bool isPole = glm::length(glm::cross(point.alongV, point.alongU)) < 1e-5f;
            const SurfacePoint frame = isPole ? surface(u, v + (v < 0.5f ? 1e-4f : -1e-4f)) : point;
            const glm::vec3 normal = glm::normalize(glm::cross(frame.alongV, frame.alongU));
            mesh.vertices.push_back(
                {point.position, normal, {glm::normalize(frame.alongU), -1}, {point.uv, 0}, point.uv});
        }
    }
    const auto addTriangle = [&](uint32_t a, uint32_t b, uint32_t c) {
        const glm::vec3 corner = mesh.vertices[a].position;
        if (glm::length(glm::cross(mesh.vertices[b].position - corner, mesh.vertices[c].position - corner)) >
            2e-8f)
            mesh.indices.insert(mesh.indices.end(), {a, b, c});
    };
    for (int row = 0; row < rows; ++row) {
        for (int column = 0; column < columns; ++column) {
            const uint32_t below = first + row * (columns + 1) + column;
            const uint32_t above = below + columns + 1;
            addTriangle(below, above, above + 1);
            addTriangle(below, above + 1, below + 1);
        }
    }
}

} // namespace shaderpot
