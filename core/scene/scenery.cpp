#include "core/scene/scenery.h"

#include "core/assets/mesh/shapes.h"

#include <glm/ext/matrix_transform.hpp>

namespace shaderpot {

namespace {

glm::mat4 placed(glm::vec3 position, glm::vec3 size, float yaw = 0)
{
    return glm::scale(glm::rotate(glm::translate(glm::mat4(1), position), yaw, {0, 1, 0}), size);
}

/// Keeps the floor from z-fighting with an object whose underside is flat.
constexpr float floorGap = 0.002f;

glm::mat4 lyingFlat(float height, float width)
{
    return glm::rotate(placed({0, height, 0}, glm::vec3(width)), glm::radians(90.f), {1, 0, 0});
}

} // namespace

glm::mat4 floorTransform(const Bounds& object)
{
    return lyingFlat(object.low.y - floorGap, 9);
}

Bounds yardBox(const Bounds& object)
{
    constexpr float halfWidth = 3;
    return {{-halfWidth, object.low.y - floorGap, -halfWidth}, {halfWidth, 100, halfWidth}};
}

std::vector<SceneryPiece> yard(const Bounds& object)
{
    constexpr float height = 1.3f;
    constexpr glm::vec3 paints[] = {
        {0.35f, 0.6f, 0.68f}, {0.85f, 0.45f, 0.33f}, {0.5f, 0.66f, 0.4f}, {0.9f, 0.74f, 0.42f}};
    const Bounds box = yardBox(object);
    const float width = box.high.x - box.low.x;
    std::vector<SceneryPiece> objects{{makeQuad, lyingFlat(box.low.y, width), {0.74f, 0.72f, 0.68f}}};
    for (int wall = 0; wall < 4; ++wall) {
        const float yaw = glm::radians(90.f) * float(wall);
        const glm::vec3 middle(width / 2 * std::sin(yaw), box.low.y + height / 2, width / 2 * std::cos(yaw));
        objects.push_back({makeQuad, placed(middle, {width, height, 1}, yaw), paints[wall]});
    }
    return objects;
}

std::vector<SceneryPiece> props(const Bounds& object, float time)
{
    const auto onFloor = [&](float degrees, float distance, float height) {
        const float angle = glm::radians(degrees);
        return glm::vec3(distance * std::sin(angle), object.low.y + height, distance * std::cos(angle));
    };
    return {
        {makeCube, placed(onFloor(-35, 2.4f, 0.4f), glm::vec3(0.8f), 0.4f), {0.85f, 0.22f, 0.18f}},
        {makeCube, placed(onFloor(20, 2.7f, 0.8f), {0.45f, 1.6f, 0.45f}, 0.9f), {0.95f, 0.75f, 0.2f}},
        {makeSphere, placed(onFloor(70, 2.3f, 0.45f), glm::vec3(0.9f)), {0.2f, 0.45f, 0.9f}},
        {makeTorus, placed(onFloor(125, 2.2f, 0.16f), glm::vec3(0.8f)), {0.25f, 0.7f, 0.35f}},
        {makeCube, placed(onFloor(-100, 2.4f, 0.25f), {0.5f, 0.5f, 1.2f}, 0.2f), {0.6f, 0.35f, 0.8f}},
        {makeSphere, placed(onFloor(-60 + 40 * time, 1.4f, 0.18f), glm::vec3(0.36f)), {1, 0.5f, 0.1f}},
    };
}

std::vector<SceneryPiece> lightHandle(const Bounds& object, glm::vec3 towardsLight)
{
    constexpr int beads = 14;
    std::vector<SceneryPiece> objects;
    for (int i = 1; i <= beads; ++i) {
        const glm::vec3 position = glm::normalize(towardsLight) * object.radius * float(i) / float(beads);
        const float size = object.radius * (i == beads ? 0.13f : 0.022f);
        objects.push_back({makeSphere, placed(position, glm::vec3(size)), {1, 0.82f, 0.25f}});
    }
    return objects;
}

} // namespace shaderpot
