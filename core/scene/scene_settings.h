#pragma once

#include "core/assets/mesh/mesh_axes.h"
#include "core/lang/shaderlab/keywords.h"
#include "core/scene/camera.h"

#include <QStringList>
#include <array>

namespace shaderpot {

enum class ColorSpace { Gamma, Linear };
/// What stands around the object. The user knows this as the stage.
enum class Scenery { None, Floor, Props };
/// Automatic turns tone mapping on if the environment is an HDR image.
enum class ToneMapping { Automatic, Off, On };
/// Where the ambient light that ShadeSH9 returns comes from.
enum class AmbientSource { Sky, Flat };
/// What unity_SpecCube0 and an empty Cube Property show: the environment alone, or the scenery too, as it is
/// seen from the object. The user knows the latter as the live probe.
enum class Reflections { Sky, Live };

/// Where the shader is drawn. Automatic leaves the choice to the effect: see EffectConventions.
enum class DrawMode { Automatic, Mesh, Screen };

struct PointLight {
    enum class Kind { Off, PerPixel, PerVertex } kind = Kind::Off;
    glm::vec3 position{0};
    glm::vec3 color{1};
    float range = 5;

    bool operator==(const PointLight&) const = default;
};

/// There are four, since Unity's shaders take at most four vertex lights.
using PointLights = std::array<PointLight, 4>;

constexpr PointLights defaultPointLights{{{.position = {0.8f, 0.5f, -0.7f}, .color = {1, 0.45f, 0.2f}},
                                          {.position = {-0.9f, 0.1f, -0.6f}, .color = {0.25f, 0.55f, 1}},
                                          {.position = {0, 1, 0.6f}, .color = {0.35f, 1, 0.45f}},
                                          {.position = {0, -0.2f, -1.1f}, .color = {1, 0.35f, 0.85f}}}};
constexpr float minLightRange = 0.01f;
constexpr float maxDistance = 1e6f;

struct Fog {
    shaderlab::FogMode mode = shaderlab::FogMode::Off;
    glm::vec3 color{0.7f, 0.74f, 0.8f};
    float density = 0.25f; ///< For the exponential modes.
    float start = 1;       ///< For the linear one.
    float end = 6;

    bool operator==(const Fog&) const = default;
};

constexpr int everyPassInTurn = -1;
constexpr int maxScreenPass = 1023;
constexpr float maxExposure = 20;

// The names that the command line and preset files use, in the order of each enumeration.
inline QStringList colorSpaceNames()
{
    return {"gamma", "linear"};
}

inline QStringList sceneryNames()
{
    return {"none", "floor", "props"};
}

inline QStringList toneMappingNames()
{
    return {"auto", "off", "on"};
}

inline QStringList ambientSourceNames()
{
    return {"sky", "flat"};
}

inline QStringList reflectionsNames()
{
    return {"sky", "probe"};
}

inline QStringList drawModeNames()
{
    return {"auto", "mesh", "screen"};
}
inline QStringList pointLightKindNames()
{
    return {"off", "pixel", "vertex"};
}
inline QStringList fogModeNames()
{
    return {"off", "linear", "exp", "exp2"};
}

inline QStringList meshAxesNames()
{
    return {"unity", "version1"};
}

/// The surroundings of the shader, as the user sets them and as presets store them. composeScene() turns them
/// into the Scene that is drawn. Colours are in sRGB, as a colour picker shows them, in either colour space.
struct SceneSettings {
    QString mesh = "teapot";       ///< A built-in name or a path.
    QString environment = "plaza"; ///< A built-in name or a path.
    float environmentRotation = 0; ///< Degrees about +Y.
    bool showsSky = true;
    glm::vec3 background{0.16f, 0.17f, 0.19f};
    Scenery scenery = Scenery::None;
    Camera camera;
    glm::vec3 light{-0.55f, 0.68f, -0.48f}; ///< The direction towards the directional light.
    glm::vec3 lightColor{1, 0.96f, 0.88f};
    glm::vec3 ambient{0.21f, 0.23f, 0.26f};
    ColorSpace colorSpace = ColorSpace::Gamma;
    float exposure = 0; ///< Of the environment, in stops.
    ToneMapping toneMapping = ToneMapping::Automatic;
    AmbientSource ambientSource = AmbientSource::Sky;
    Reflections reflections = Reflections::Sky;
    PointLights pointLights = defaultPointLights;
    Fog fog;
    DrawMode mode = DrawMode::Automatic;
    int screenPass = everyPassInTurn;    ///< Which pass is drawn over the screen.
    MeshAxes meshAxes = MeshAxes::Unity; ///< How `mesh` is read, if it is a file. See chooseAsset().

    bool operator==(const SceneSettings&) const = default;
};

} // namespace shaderpot
