#pragma once

#include "core/scene/material.h"
#include "core/scene/scene.h"

namespace shaderpot {

/// Everything that the user sets beside the shader's text.
struct Look {
    Scene scene;
    Material material;

    bool operator==(const Look&) const = default;
};

/// What the compiler needs to know of it.
shaderlab::Variant variantOf(const Scene& scene, const Material& material = {});

bool isFullScreen(const Scene& scene, const Effect* effect);

/// The one in which the effect gets its colours and textures. Shadertoy knows only gamma.
ColorSpace colorSpaceOf(const Effect& effect, const Scene& scene);

/// Calls `visit` with the name or path of the mesh, the environment and every image.
void forEachAsset(Look& look, const auto& visit)
{
    visit(look.scene.mesh);
    visit(look.scene.environment);
    for (auto& [name, value] : look.material) {
        if (QString* path = std::get_if<QString>(&value))
            visit(*path);
    }
}

} // namespace shaderpot
