#pragma once

#include "core/scene/material.h"
#include "core/scene/scene_settings.h"

namespace shaderpot {

/// Everything that the user sets beside the shader's text.
struct Look {
    SceneSettings scene;
    Material material;

    bool operator==(const Look&) const = default;
};

/// The parts of a look that decide which variant of the shader is compiled.
shaderlab::Variant variantOf(const SceneSettings& scene, const Material& material = {});

/// Whether the effect is drawn over the whole screen, rather than on the mesh.
bool isFullScreen(const SceneSettings& scene, const Effect* effect);
/// Whether the effect is the whole picture, so that no scene is drawn beneath it.
bool hidesScene(const SceneSettings& scene, const Effect* effect);

/// The colour space in which the effect gets its colours and textures, in a scene that uses `ofScene`.
ColorSpace colorSpaceOf(const Effect& effect, ColorSpace ofScene);

/// Calls `visit` with the name or path of the mesh, the environment and every image.
void forEachAsset(Look& look, const auto& visit)
{
    visit(look.scene.mesh);
    visit(look.scene.environment);
    for (auto& [name, texture] : look.material.textures) {
        if (!texture.image.isEmpty())
            visit(texture.image);
    }
}

} // namespace shaderpot
