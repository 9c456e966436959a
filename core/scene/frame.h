#pragma once

#include "core/scene/material.h"
#include "core/scene/scene.h"

#include <memory>

class QImage;

namespace shaderpot {

struct Cubemap;
struct Mesh;

/// The files and built-in things that a scene and a material name, loaded.
struct SceneAssets {
    std::shared_ptr<const Mesh> mesh;
    std::shared_ptr<const Cubemap> environment;
    /// By uniform name. A texture is its mipmaps.
    std::map<std::string, std::shared_ptr<const std::vector<QImage>>> textures;
    std::map<std::string, std::shared_ptr<const Cubemap>> cubemaps;

    bool operator==(const SceneAssets&) const = default;
};

/// All that one picture needs, as a snapshot: the renderer never asks for more.
struct Frame {
    std::shared_ptr<const Effect> effect; ///< Null draws the surroundings alone.
    Material material;
    Scene scene;
    SceneAssets assets;
    float time = 0;
    bool isAntialiased = true;
    bool showsLightHandle = false;

    bool operator==(const Frame&) const = default;
};

} // namespace shaderpot
