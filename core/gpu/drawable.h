#pragma once

#include "core/effect/effect.h"
#include "core/gpu/rhi.h"
#include "core/scene/frame.h"

#include <limits>

namespace shaderpot {

struct BoundTexture {
    QRhiTexture* texture = nullptr;
    QRhiSampler* sampler = nullptr;
};

/// Textures that the renderer itself drew, by uniform name.
using RenderTextures = std::map<std::string, BoundTexture>;

/// One mesh with one effect.
struct Drawable {
    const Effect* effect = nullptr;
    std::shared_ptr<const Mesh> mesh;
    glm::mat4 transform{1};
    Material material;
    RenderTextures renderTextures;
    size_t firstPass = 0;
    size_t endPass = std::numeric_limits<size_t>::max();
    const EffectPass* substitute = nullptr; ///< Drawn in place of each of those.

    bool isObjectOf(const Frame& frame) const
    {
        return effect == frame.content.effect.get() && !effect->isSky;
    }
};

} // namespace shaderpot
