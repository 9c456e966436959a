#pragma once

#include "core/scene/material.h"
#include "core/scene/scene.h"

#include "core/scene/probe_picture.h"
#include <array>
#include <memory>

class QImage;

namespace shaderpot {

struct Cubemap;
struct Mesh;

/// The side of unity_SpecCube0. A roughness belongs to a level's number, so a larger one would blur a plain
/// lookup.
constexpr int probeSide = 256;
constexpr std::array<const char*, 2> glossyProbeNames = {"unity_SpecCube0", "unity_SpecCube1"};

inline bool isGlossyProbe(const std::string& name)
{
    return name == glossyProbeNames[0] || name == glossyProbeNames[1];
}

/// The files and built-in things that a scene and a material name, loaded.
struct SceneAssets {
    std::shared_ptr<const Mesh> mesh;
    std::shared_ptr<const Cubemap> environment;
    /// By uniform name. A texture is its mipmaps.
    std::map<std::string, std::shared_ptr<const std::vector<QImage>>> textures;
    std::map<std::string, std::shared_ptr<const Cubemap>> cubemaps;
    /// The environment's Harmonics, and its prefiltered copy. The latter is null unless the shader reads it.
    std::shared_ptr<const std::array<glm::vec3, 9>> harmonics;
    std::shared_ptr<const Cubemap> glossyEnvironment;

    bool operator==(const SceneAssets&) const = default;
};

/// A shader with its values, kept for comparing. It is drawn in the scene of whatever it is compared with.
struct FrozenShader {
    std::shared_ptr<const Effect> effect;
    Material material;
    SceneAssets assets; ///< Its textures and cubemaps count.
    DrawMode mode = DrawMode::Automatic;
    int screenPass = everyPassInTurn;
};

struct Comparing {
    std::shared_ptr<const FrozenShader> frozen; ///< It is on the left.
    float divider = 0.5f;
    float differenceGain = 0; ///< Above 0, the picture is the difference times this.

    bool operator==(const Comparing&) const = default;
};

/// The rounds that the loops of one pixel or vertex may take together.
constexpr int defaultLoopBudget = 1'000'000;
constexpr int maxLoopBudget = 1'000'000'000;
constexpr int maxCoarseness = 16;

/// All that one picture needs, as a snapshot: the renderer never asks for more.
struct Frame {
    std::shared_ptr<const Effect> effect; ///< Null draws the surroundings alone.
    Material material;
    Scene scene;
    SceneAssets assets;
    float time = 0;
    bool isAntialiased = true;
    bool showsLightHandle = false;
    bool showsObject = true; ///< Hidden, it still casts its shadow.
    /// An image of this is in halves of linear light, neither clipped nor tone-mapped.
    bool keepsRange = false;
    glm::vec4 mouse{0}; ///< Shadertoy's iMouse, in fractions of the picture.

    std::optional<ProbeView> probe; ///< Counts if the effect has one.
    std::optional<QPoint> pin;      ///< The pixel to read values at, from the top left.
    bool showsPin = false;
    Comparing comparing;

    int loopBudget = defaultLoopBudget;
    /// Whether every pixel is tried for loops that overrun, which takes as long as drawing. Otherwise a few
    /// are.
    bool triesEveryPixel = false;
    int coarseness = 1; ///< On the screen, one pixel is drawn for this many across.
    /// If the loops promise to take many seconds, the screen gets a coarse picture instead.
    bool isImpatient = false;

    bool operator==(const Frame&) const = default;
};

} // namespace shaderpot
