#include "core/scene/camera.h"

#include "core/assets/cubemap/cubemap.h"

#include <algorithm>
#include <glm/ext/matrix_clip_space.hpp>

namespace shaderpot {

bool isUsableOffset(glm::vec3 offset)
{
    return glm::length(offset) > 1e-4f && glm::length(offset) < 1e7f;
}

float Camera::distance() const
{
    return glm::distance(position, target);
}

glm::vec3 Camera::forward() const
{
    return glm::normalize(target - position);
}

glm::vec3 Camera::right() const
{
    const glm::vec3 level = glm::cross({0, 1, 0}, forward());
    return glm::length(level) > 1e-6f ? glm::normalize(level) : glm::vec3(1, 0, 0);
}

glm::vec3 Camera::up() const
{
    return glm::cross(forward(), right());
}

// The planes are at Unity's defaults of 0.3 and 1000, unless those would cut off the camera's target.
float Camera::nearPlane() const
{
    return std::clamp(0.3f, distance() / 100, distance() / 10 * (distance() < 1.5f ? 0.2f : 2));
}

float Camera::farPlane() const
{
    return std::max(1000.f, 10 * distance());
}

glm::mat4 Camera::view() const
{
    const glm::mat3 turn = glm::transpose(glm::mat3(right(), up(), -forward()));
    glm::mat4 matrix(turn);
    matrix[3] = {-(turn * position), 1};
    return matrix;
}

glm::mat4 Camera::projection(float aspect) const
{
    return glm::perspectiveRH_NO(glm::radians(fov), aspect, nearPlane(), farPlane());
}

glm::vec3 turned(glm::vec3 direction, float yaw, float pitch)
{
    const float limit = glm::radians(89.5f);
    const float length = glm::length(direction);
    yaw += std::atan2(direction.x, direction.z);
    pitch = std::clamp(pitch + std::asin(std::clamp(direction.y / length, -1.f, 1.f)), -limit, limit);
    return length *
           glm::vec3(std::sin(yaw) * std::cos(pitch), std::sin(pitch), std::cos(yaw) * std::cos(pitch));
}

Camera orbited(Camera camera, float yaw, float pitch)
{
    camera.position = camera.target + turned(camera.position - camera.target, yaw, pitch);
    return camera;
}

Camera panned(Camera camera, glm::vec2 shift)
{
    const float height = 2 * camera.distance() * std::tan(glm::radians(camera.fov) / 2);
    const glm::vec3 step = (camera.right() * shift.x + camera.up() * shift.y) * height;
    camera.position -= step;
    camera.target -= step;
    return camera;
}

Camera zoomed(Camera camera, float distanceFactor)
{
    camera.position =
        camera.target - camera.forward() * std::clamp(camera.distance() * distanceFactor, 0.05f, 500.f);
    return camera;
}

Camera framed(Camera camera, float radius, float aspect)
{
    constexpr float margin = 1.12f;
    const float halfAngle = std::atan(std::tan(glm::radians(camera.fov) / 2) * std::min(aspect, 1.f));
    camera.position = -camera.forward() * (margin * radius / std::sin(halfAngle));
    camera.target = glm::vec3(0);
    return camera;
}

// Looking straight up or down, a camera has +X to its right, and so do those faces.
Camera faceCamera(glm::vec3 position, int face)
{
    return {position, position + faceFrame(face)[2], 90};
}

} // namespace shaderpot
