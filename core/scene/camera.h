#pragma once

#include <glm/mat4x4.hpp>

namespace shaderpot {

constexpr float minFov = 0.1f;
constexpr float maxFov = 179;

/// Whether a camera's offset from its target, or a light's direction, is neither too short nor too long to
/// compute with.
bool isUsableOffset(glm::vec3 offset);

/// Looks from `position` at `target`, with +Y up.
struct Camera {
    glm::vec3 position{-0.85f, 0.42f, -2.3f};
    glm::vec3 target{0};
    float fov = 45; ///< Vertical, in degrees.

    float distance() const;
    glm::vec3 forward() const;
    glm::vec3 right() const;
    glm::vec3 up() const;
    float nearPlane() const;
    float farPlane() const;
    /// World to view space, which looks down -Z.
    glm::mat4 view() const;
    /// View space to OpenGL's clip space.
    glm::mat4 projection(float aspect) const;

    bool operator==(const Camera&) const = default;
};

/// Turns a direction about +Y by `yaw`, and raises it by `pitch`, both in radians. It stops short of the
/// poles.
glm::vec3 turned(glm::vec3 direction, float yaw, float pitch);

Camera orbited(Camera camera, float yaw, float pitch);
/// Moves the camera so that what is at its target shifts right and up by `shift`, in heights of the picture.
Camera panned(Camera camera, glm::vec2 shift);
Camera zoomed(Camera camera, float distanceFactor);
/// Looks at the origin from the same direction, and from where a sphere of this radius fills the picture.
Camera framed(Camera camera, float radius, float aspect);
/// The camera whose picture is one face of a cubemap around `position`.
Camera faceCamera(glm::vec3 position, int face);

} // namespace shaderpot
