#pragma once

#include "core/scene/camera.h"

#include <QString>

namespace shaderpot {

enum class ColorSpace { Gamma, Linear };
/// What stands around the object.
enum class StageKind { None, Floor, Props };

/// Everything around the shader. Colours are as a colour picker shows them, in either colour space.
struct Scene {
    QString mesh = "teapot";       ///< A built-in name or a path.
    QString environment = "plaza"; ///< Likewise.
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
