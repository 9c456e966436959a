#pragma once

#include "core/assets/mesh/mesh.h"

#include <glm/mat4x4.hpp>
#include <optional>

struct RTCDeviceTy;
struct RTCSceneTy;

namespace shaderpot::art {

using glm::vec2;
using glm::vec3;

/// In linear light.
struct Surface {
    vec3 albedo{0};
    vec3 emission{0};
    float mirror = 0; ///< Reflectance head on. 0 for a matt surface.
    vec3 tilt{0};     ///< Added to the normal.
};

/// Gives the surface at a point, which is in the frame that the shape was added in.
using Paint = std::function<Surface(vec3 point)>;

struct RectangleLight {
    vec3 center;
    vec3 right; ///< Half of each side. It shines along cross(right, up).
    vec3 up;
    vec3 radiance;
};

struct Hit {
    float distance;
    vec3 normal; ///< Faces the ray.
    Surface surface;
};

/// Shapes and lights to trace rays in. Units are metres, in Unity's frame.
class World {
public:
    World();
    World(const World&) = delete;
    World& operator=(const World&) = delete;
    ~World();

    /// Where the shapes that follow go, turned about +Y.
    void setFrame(vec3 origin, float yawDegrees = 0);

    void add(const Mesh& mesh, const glm::mat4& transform, const Paint& paint);
    void box(vec3 low, vec3 high, const Paint& paint);
    void ball(vec3 center, vec3 radii, const Paint& paint);
    void rod(vec3 from, vec3 to, float radius, const Paint& paint);
    /// A convex polygon.
    void polygon(const std::vector<vec3>& corners, const Paint& paint);
    /// Sweeps (radius, height) points about the vertical through `base`. Up to eight sides are left flat.
    void lathe(vec3 base, const std::vector<vec2>& profile, int sides, const Paint& paint);
    /// After the last shape and before the first ray.
    void commit();

    std::optional<Hit> trace(vec3 origin, vec3 direction) const;
    bool isBlocked(vec3 origin, vec3 direction, float distance) const;

    std::vector<RectangleLight> lights;
    /// What a ray that hits nothing sees. `isDirect` is false where a rough answer will do.
    std::function<vec3(vec3 direction, bool isDirect)> sky = [](vec3, bool) { return vec3(0); };
    vec3 haze{0};
    float hazePerMetre = 0;

private:
    struct Part {
        Paint paint;
        glm::mat4 toFrame;
    };

    RTCDeviceTy* device_;
    RTCSceneTy* scene_;
    glm::mat4 frame_{1};
    std::vector<vec3> positions_;
    std::vector<vec3> normals_;
    std::vector<uint32_t> indices_;
    std::vector<uint32_t> partOfTriangle_;
    std::vector<Part> parts_;
};

} // namespace shaderpot::art
