#pragma once

#include "core/scene/camera.h"

#include <QStringList>

namespace shaderpot {

enum class ColorSpace { Gamma, Linear };
/// What stands around the object.
enum class StageKind { None, Floor, Props };
/// Automatic means on under an HDR sky.
enum class ToneMapping { Automatic, Off, On };
/// What ShadeSH9 gives.
enum class AmbientSource { Sky, Flat };
/// What unity_SpecCube0 and an empty Cube Property show.
enum class Reflections { Sky, Probe };

constexpr float maxExposure = 20;

// As the command line and preset files spell them, in the enumerations' order.
inline QStringList colorSpaceNames()
{
    return {"gamma", "linear"};
}

inline QStringList stageNames()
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

/// Everything around the shader. Colours are as a colour picker shows them, in either colour space.
struct Scene {
    QString mesh = "teapot";       ///< A built-in name or a path.
    QString environment = "plaza"; ///< Likewise.
    float environmentRotation = 0; ///< Degrees about +Y.
    bool showsSky = true;
    glm::vec3 background{0.16f, 0.17f, 0.19f};
    StageKind stage = StageKind::None;
    Camera camera;
    glm::vec3 light{-0.55f, 0.68f, -0.48f}; ///< Towards the light.
    glm::vec3 lightColor{1, 0.96f, 0.88f};
    glm::vec3 ambient{0.21f, 0.23f, 0.26f};
    ColorSpace colorSpace = ColorSpace::Gamma;
    float exposure = 0; ///< Of the environment, in stops.
    ToneMapping toneMapping = ToneMapping::Automatic;
    AmbientSource ambientSource = AmbientSource::Sky;
    Reflections reflections = Reflections::Sky;

    bool operator==(const Scene&) const = default;
};

} // namespace shaderpot
