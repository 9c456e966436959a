// The Utah teapot: the 32 bicubic Bezier patches that Martin Newell measured in 1975, with the bottom
// that was added later, as published by Frank Crow ("The Origins of the Teapot", 1987). The control
// points are symmetric, so they stand here as the curves from which they follow.
#include "core/assets/mesh/shapes.h"

#include <array>
#include <glm/geometric.hpp>

namespace shaderpot {

namespace {

using Curve = std::array<glm::vec3, 4>;
/// Rows run along v, and each row along u.
using Patch = std::array<Curve, 4>;

/// One row of control points of a quarter turn around the axis.
struct Ring {
    float radius;
    float height;
    float bulge = 0.56f; ///< Newell's approximation of a quarter circle.
};

/// One row of control points of half a tube, from the point `a` in the plane of symmetry round to `b`.
struct Section {
    glm::vec2 a;
    glm::vec2 b;
    float halfWidth;
};

template <typename Row>
struct Strip {
    std::array<Row, 4> rows;
    float v0, v1; ///< Texture coordinates at its two ends.
};

// From the bottom upwards. The last strip is ours: it closes the gap between the rim and the lid, through
// which one would see the sky.
const Strip<Ring> turned[] = {
    {{{{0, 0}, {1.425f, 0}, {1.5f, 0.075f}, {1.5f, 0.15f}}}, 0.5f, 1},
    {{{{1.5f, 0.15f}, {1.5f, 0.225f}, {2, 0.45f}, {2, 0.9f}}}, 0, 0.34f},
    {{{{2, 0.9f}, {2, 1.35f}, {1.75f, 1.875f}, {1.5f, 2.4f}}}, 0.34f, 0.91f},
    {{{{1.5f, 2.4f}, {1.4375f, 2.53125f}, {1.3375f, 2.53125f}, {1.4f, 2.4f}}}, 0.91f, 1},
    {{{{1.3f, 2.4f}, {1.3f, 2.55f}, {0.4f, 2.55f}, {0.2f, 2.7f}}}, 0, 0.58f},
    {{{{0.2f, 2.7f}, {0, 2.85f}, {0.8f, 3.15f, 0.5625f}, {0, 3.15f}}}, 0.58f, 1},
    {{{{1.4f, 2.4f}, {1.42f, 2.35f}, {1.3f, 2.35f}, {1.3f, 2.4f}}}, 0, 0.05f},
};

// The handle, then the spout. The last strip is ours: it closes the spout from inside.
const Strip<Section> tubes[] = {
    {{{{{-1.6f, 2.025f}, {-1.5f, 2.25f}, 0.3f},
       {{-2.3f, 2.025f}, {-2.5f, 2.25f}, 0.3f},
       {{-2.7f, 2.025f}, {-3, 2.25f}, 0.3f},
       {{-2.7f, 1.8f}, {-3, 1.8f}, 0.3f}}},
     0,
     0.5f},
    {{{{{-2.7f, 1.8f}, {-3, 1.8f}, 0.3f},
       {{-2.7f, 1.575f}, {-3, 1.35f}, 0.3f},
       {{-2.5f, 1.125f}, {-2.65f, 0.9375f}, 0.3f},
       {{-2, 0.9f}, {-1.9f, 0.6f}, 0.3f}}},
     0.5f,
     1},
    {{{{{1.7f, 1.425f}, {1.7f, 0.6f}, 0.66f},
       {{2.6f, 1.425f}, {3.1f, 0.825f}, 0.66f},
       {{2.3f, 2.1f}, {2.4f, 2.025f}, 0.25f},
       {{2.7f, 2.4f}, {3.3f, 2.4f}, 0.25f}}},
     0,
     0.85f},
    {{{{{2.7f, 2.4f}, {3.3f, 2.4f}, 0.25f},
       {{2.8f, 2.475f}, {3.525f, 2.49375f}, 0.25f},
       {{2.9f, 2.475f}, {3.45f, 2.5125f}, 0.15f},
       {{2.8f, 2.4f}, {3.2f, 2.4f}, 0.15f}}},
     0.85f,
     0.95f},
    {{{{{2.8f, 2.4f}, {3.2f, 2.4f}, 0.15f},
       {{2.75f, 2.36f}, {3.08f, 2.35f}, 0.15f},
       {{2.72f, 2.28f}, {2.9f, 2.24f}, 0.1f},
       {{2.8f, 2.25f}, {2.8f, 2.25f}, 0}}},
     0.95f,
     1},
};

glm::vec3 pointOn(const Curve& c, float t)
{
    const float s = 1 - t;
    return s * s * s * c[0] + 3 * s * s * t * c[1] + 3 * s * t * t * c[2] + t * t * t * c[3];
}

glm::vec3 slopeOf(const Curve& c, float t)
{
    const float s = 1 - t;
    return 3 * s * s * (c[1] - c[0]) + 6 * s * t * (c[2] - c[1]) + 3 * t * t * (c[3] - c[2]);
}

void addPatch(Mesh& mesh, const Patch& patch, int columns, float v0, float v1)
{
    // A patch gets more rows the more it curves, which is estimated from its control polygon.
    float turning = 0;
    for (int i = 1; i < 3; ++i)
        turning += glm::distance(glm::normalize(patch[i][3] - patch[i - 1][3]),
                                 glm::normalize(patch[i + 1][3] - patch[i][3]));
    const int rows = glm::distance(patch[0][3], patch[3][3]) < 0.3f ? 10 : turning > 1 ? 22 : 16;
    addSurface(mesh, columns, rows, [&](float u, float v) {
        Curve points;
        Curve slopes;
        for (size_t row = 0; row < 4; ++row) {
            points[row] = pointOn(patch[row], u);
            slopes[row] = slopeOf(patch[row], u);
        }
        return SurfacePoint{
            pointOn(points, v), pointOn(slopes, v), slopeOf(points, v), {u, v0 + (v1 - v0) * v}};
    });
}

Curve quarterTurn(const Ring& ring, glm::vec3 from)
{
    const glm::vec3 to(-from.z, 0, from.x);
    const glm::vec3 lift(0, ring.height, 0);
    return {lift + from * ring.radius, lift + (from + ring.bulge * to) * ring.radius,
            lift + (to + ring.bulge * from) * ring.radius, lift + to * ring.radius};
}

Curve halfTube(const Section& section, bool isFront)
{
    const glm::vec2 from = isFront ? section.a : section.b;
    const glm::vec2 to = isFront ? section.b : section.a;
    const float z = isFront ? -section.halfWidth : section.halfWidth;
    return {glm::vec3(from, 0), glm::vec3(from, z), glm::vec3(to, z), glm::vec3(to, 0)};
}

} // namespace

Mesh makeTeapot()
{
    Mesh mesh;
    Patch patch;
    for (const auto& strip : turned) {
        for (const glm::vec3 from : {glm::vec3(0, 0, -1), {1, 0, 0}, {0, 0, 1}, {-1, 0, 0}}) {
            for (size_t row = 0; row < 4; ++row)
                patch[row] = quarterTurn(strip.rows[row], from);
            addPatch(mesh, patch, 20, strip.v0, strip.v1);
        }
    }
    for (const auto& strip : tubes) {
        for (const bool isFront : {true, false}) {
            for (size_t row = 0; row < 4; ++row)
                patch[row] = halfTube(strip.rows[row], isFront);
            addPatch(mesh, patch, 12, strip.v0, strip.v1);
        }
    }
    centerAndScale(mesh, 1.8f);
    return mesh;
}

} // namespace shaderpot
