#pragma once

#include "core/gpu/drawable.h"

namespace shaderpot {

class GpuAssets;

/// What a texture uniform gets: the renderer's own picture, the material's image, the environment, or its
/// default. The texture is null if the driver has no room for it.
BoundTexture textureFor(const lang::TextureSlot& slot, const Drawable& drawable, const Frame& frame,
                        GpuAssets& assets, QRhiResourceUpdateBatch& updates);

} // namespace shaderpot
