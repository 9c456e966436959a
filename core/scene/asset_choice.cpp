#include "core/scene/asset_choice.h"

#include "core/scene/asset_loader.h"

namespace shaderpot {

namespace {

bool facesPositiveZ(const SceneSettings& scene)
{
    return scene.meshAxes == MeshAxes::Unity && !isBuiltInAsset(scene.mesh);
}

/// About the Y axis.
glm::vec3 halfTurned(glm::vec3 point)
{
    return {0 - point.x, point.y, 0 - point.z}; // Plain negation would store 0 as -0.
}

} // namespace

void chooseAsset(SceneSettings& scene, QString SceneSettings::*asset, const QString& name)
{
    const bool facedPositiveZ = facesPositiveZ(scene);
    scene.*asset = name;
    if (asset == &SceneSettings::mesh)
        scene.meshAxes = MeshAxes::Unity;
    if (facesPositiveZ(scene) == facedPositiveZ)
        return;
    scene.camera.position = halfTurned(scene.camera.position);
    scene.camera.target = halfTurned(scene.camera.target);
    if (scene.light == (facedPositiveZ ? halfTurned(SceneSettings().light) : SceneSettings().light))
        scene.light = halfTurned(scene.light);
}

} // namespace shaderpot
