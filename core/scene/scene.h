#pragma once

#include "core/assets/mesh/mesh.h"
#include "core/scene/material.h"
#include "core/scene/scene_assets.h"
#include "core/scene/scene_settings.h"

#include <optional>

// A scene as it is drawn at one moment: a list of objects, with everything that they need already compiled
// and loaded. Nothing here tells the user's object from the floor or the sky, except by ordinary properties.
namespace shaderpot {

/// An effect with its values and its loaded images. Any number of objects can share one.
struct SceneMaterial {
    std::shared_ptr<const Effect> effect;
    Material values;
    MaterialImages images;
    /// Limits drawing to one of the effect's passes. Each side of a six-sided sky is drawn with its own.
    std::optional<size_t> onlyPass;
};

struct SceneObject {
    std::shared_ptr<const Mesh> mesh;
    glm::mat4 transform{1}; ///< From the mesh's space to the world.
    /// One for each submesh, in the same order; a submesh without one is not drawn. A single material covers
    /// the whole mesh.
    std::vector<std::shared_ptr<const SceneMaterial>> materials;

    /// A sky is drawn before all other objects, casts no shadow, and is in no depth texture.
    bool isSky = false;
    bool castsShadows = true; ///< It also needs a ShadowCaster pass for that.
    bool isSeenByCamera = true;
    bool isSeenInReflections = true;
};

/// Colours are in sRGB, as in SceneSettings.
struct SceneLights {
    glm::vec3 direction{0, 1, 0}; ///< Towards the directional light. It may have any length.
    glm::vec3 color{1};
    glm::vec3 ambient{0};
    AmbientSource ambientSource = AmbientSource::Flat;
    PointLights pointLights;
};

/// The part of the world in which the directional light casts shadows: a sphere around the origin.
struct ShadowVolume {
    float radius = 1;
    int mapSide = 1024; ///< The resolution at which the casters are drawn.
};

/// The distant surroundings, which shaders read as cubemaps and as ambient light. See SceneAssets.
struct SceneEnvironment {
    std::shared_ptr<const Cubemap> cubemap;
    std::shared_ptr<const Cubemap> glossy;
    std::shared_ptr<const std::array<glm::vec3, 9>> harmonics;
    float exposure = 0; ///< In stops.
};

/// A cubemap of the scene as it is seen from one point, which objects reflect in place of the environment.
/// Unity calls this a realtime reflection probe.
struct LiveReflection {
    glm::vec3 position{0};
    std::optional<Bounds> box; ///< The room that shaders project the reflection onto, if there is one.
};

/// A material that is drawn over the camera's whole picture, as a script in Unity does with Graphics.Blit.
struct ScreenEffect {
    SceneMaterial material;
    int pass = everyPassInTurn; ///< Counts only the passes that draw colour.
};

struct Scene {
    std::vector<SceneObject> objects;
    Camera camera;
    glm::vec3 background{0}; ///< What the camera sees where there is no object, not even a sky.
    SceneLights lights;
    ShadowVolume shadows;
    Fog fog;
    SceneEnvironment environment;
    std::optional<LiveReflection> liveReflection;
    std::optional<ScreenEffect> screenEffect;
    ColorSpace colorSpace = ColorSpace::Gamma;
    bool mapsTones = false;
    float time = 0;
    glm::vec4 mouse{0}; ///< See FrameContent::mouse.
};

} // namespace shaderpot
