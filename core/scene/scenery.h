#pragma once

#include "core/assets/mesh/mesh.h"

#include <glm/mat4x4.hpp>

// Where the things around the user's object stand. Each function takes the bounds of that object, and puts
// the ground just beneath it.
namespace shaderpot {

struct SceneryPiece {
    Mesh (*makeMesh)();
    glm::mat4 transform;
    glm::vec3 color;
};

/// At this distance from the y axis, the floor has faded away.
constexpr float floorRadius = 4.4f;
/// No prop reaches further than this from the origin.
constexpr float propsRadius = 3.5f;

/// Turns the quad into the floor.
glm::mat4 floorTransform(const Bounds& object);
/// The inside of the yard, for the box projection of reflections. The yard has no roof, so the top is far up.
Bounds yardBox(const Bounds& object);
/// A floor and four walls. They face inwards, so that a camera outside can see in.
std::vector<SceneryPiece> yard(const Bounds& object);
/// Coloured things on the floor around the object. One of them circles it as time goes on.
std::vector<SceneryPiece> props(const Bounds& object, float time);
/// A sun and a trail of beads that show where the light comes from.
std::vector<SceneryPiece> lightHandle(const Bounds& object, glm::vec3 towardsLight);

} // namespace shaderpot
