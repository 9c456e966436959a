#pragma once

#include "core/scene/camera.h"

#include <QStringList>

namespace shaderpot {

enum class ColorSpace { Gamma, Linear };
/// What stands around the object.
enum class StageKind { None, Floor, Props };

// As the command line and preset files spell them, in the enumerations' order.
inline QStringList colorSpaceNames()
{
    return {"gamma", "linear"};
}

inline QStringList stageNames()
{
    return {"none", "floor", "props"};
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

    bool operator==(const Scene&) const = default;
};

} // namespace shaderpot
