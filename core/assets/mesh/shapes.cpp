#include "core/assets/mesh/shapes.h"

#include <QtGlobal>
#include <algorithm>
#include <cmath>
#include <glm/geometric.hpp>
#include <numbers>

namespace shaderpot {

namespace {

constexpr float pi = std::numbers::pi_v<float>;

void addRectangle(Mesh& mesh, glm::vec3 center, glm::vec3 right, glm::vec3 up)
{
    addSurface(mesh, 1, 1, [&](float u, float v) {
        return SurfacePoint{center + (u - 0.5f) * right + (v - 0.5f) * up,
                            right,
                            up,
                            {u * glm::length(right), v * glm::length(up)}};
    });
}

Mesh makeBox(float height)
{
    Mesh mesh;
    for (const glm::vec3 normal : {glm::vec3(0, 0, -1), {1, 0, 0}, {0, 0, 1}, {-1, 0, 0}})
        addRectangle(mesh, normal / 2.f, {-normal.z, 0, normal.x}, {0, height, 0});
    addRectangle(mesh, {0, height / 2, 0}, {1, 0, 0}, {0, 0, 1});
    addRectangle(mesh, {0, -height / 2, 0}, {1, 0, 0}, {0, 0, -1});
    updateBounds(mesh);
    return mesh;
}

/// Sweeps an arc of a circle around +Y. The seam is at the back, on +Z.
Mesh makeSweptArc(float ringRadius, float arcRadius, float arcAngle, int columns, int rows)
{
    Mesh mesh;
    addSurface(mesh, columns, rows, [&](float u, float v) {
        const float around = 2 * pi * (u - 0.5f);
        const float along = arcAngle * (v - 0.5f);
        const glm::vec3 outward(std::sin(around), 0, -std::cos(around));
        const glm::vec3 up(0, 1, 0);
        const float radius = ringRadius + arcRadius * std::max(ringRadius > 0 ? -1.f : 0.f, std::cos(along));
        return SurfacePoint{outward * radius + up * arcRadius * std::sin(along),
                            glm::vec3(-outward.z, 0, outward.x) * radius,
                            up * std::cos(along) - outward * std::sin(along),
                            {u, v}};
    });
    updateBounds(mesh);
    return mesh;
}

} // namespace

Mesh makeSphere()
{
    return makeSweptArc(0, 0.5f, pi, 128, 64);
}

Mesh makeTorus()
{
    return makeSweptArc(0.45f, 0.2f, 2 * pi, 96, 48);
}

Mesh makeFacade()
{
    return makeBox(2);
}

Mesh makeCube()
{
    return makeBox(1);
}

Mesh makeQuad()
{
    Mesh mesh;
    addRectangle(mesh, {0, 0, 0}, {1, 0, 0}, {0, 1, 0});
    updateBounds(mesh);
    return mesh;
}

Mesh makeBlitQuad()
{
    // The vertices are ordered so that a shader which builds a full-screen triangle from SV_VertexID also
    // covers the screen exactly once.
    Mesh mesh{.indices = {0, 2, 3, 0, 3, 1}};
    for (const glm::vec3 corner :
         {glm::vec3(0, 0, 0), glm::vec3(1, 0, 0), glm::vec3(0, 1, 0), glm::vec3(1, 1, 0)})
        mesh.vertices.push_back({corner, {0, 0, -1}, {1, 0, 0, -1}, corner, corner});
    updateBounds(mesh);
    return mesh;
}

Mesh makeSkySphere()
{
    Mesh mesh = makeSphere();
    for (Vertex& vertex : mesh.vertices) {
        vertex.position *= 2;
        vertex.uv0 = vertex.position;
    }
    std::reverse(mesh.indices.begin(), mesh.indices.end());
    updateBounds(mesh);
    return mesh;
}

Mesh makeSkySide(int pass)
{
    constexpr glm::vec3 centers[] = {{0, 0, 1}, {0, 0, -1}, {1, 0, 0}, {-1, 0, 0}, {0, 1, 0}, {0, -1, 0}};
    const glm::vec3 center = centers[pass];
    const glm::vec3 up = center.y == 0 ? glm::vec3(0, 1, 0) : glm::vec3(0, 0, -center.y);
    Mesh mesh;
    addRectangle(mesh, center / 2.f, glm::cross(up, center), up);
    for (Vertex& vertex : mesh.vertices)
        vertex.position *= 2;
    updateBounds(mesh);
    return mesh;
}

std::span<const BuiltInMesh> builtInMeshes()
{
    static constexpr BuiltInMesh meshes[] = {
        {"teapot", QT_TRANSLATE_NOOP("Mesh", "Teapot"), makeTeapot},
        {"sphere", QT_TRANSLATE_NOOP("Mesh", "Sphere"), makeSphere},
        {"facade", QT_TRANSLATE_NOOP("Mesh", "Building"), makeFacade},
        {"cube", QT_TRANSLATE_NOOP("Mesh", "Cube"), makeCube},
        {"quad", QT_TRANSLATE_NOOP("Mesh", "Quad"), makeQuad},
        {"torus", QT_TRANSLATE_NOOP("Mesh", "Torus"), makeTorus},
    };
    return meshes;
}

} // namespace shaderpot
