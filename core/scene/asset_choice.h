#pragma once

#include "core/scene/scene_settings.h"

namespace shaderpot {

/// Sets `SceneSettings::mesh` or `SceneSettings::environment` to one that the user has just chosen.
///
/// A newly chosen mesh file stands as in Unity, and so faces +Z, while the built-in meshes face -Z. When the
/// front changes sides, the camera goes half way round to stay in front, and so does the light unless the
/// user has set its direction.
void chooseAsset(SceneSettings& scene, QString SceneSettings::*asset, const QString& name);

} // namespace shaderpot
