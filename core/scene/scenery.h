#pragma once

#include "core/scene/scene_settings.h"

#include <vector>

namespace shaderpot {

struct Bounds;

struct SceneryPiece {
    enum class Shape { Cube, Sphere, Torus, Quad };

    Shape shape;
    glm::mat4 transform;
    glm::vec3 color;
};

/// The floor has faded away this far from the y axis.
constexpr float floorRadius = 4.4f;

/// The floor's quad, just under an object of these bounds.
glm::mat4 floorTransform(const Bounds& object);
/// No prop reaches further from the origin.
constexpr float propsRadius = 3.5f;

/// The inside of the yard, for box projection. It is open above, so its top is far up.
Bounds yardBox(const Bounds& object);
/// A floor and four walls. They face inwards, so a camera outside sees in.
std::vector<SceneryPiece> yard(const Bounds& object);
/// Coloured things on the floor around the object. One of them circles it.
std::vector<SceneryPiece> props(const Bounds& object, float time);
/// A sun and a trail of beads that show where the light comes from.
std::vector<SceneryPiece> lightHandle(const Bounds& object, glm::vec3 towardsLight);

} // namespace shaderpot
