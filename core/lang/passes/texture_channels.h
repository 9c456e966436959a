#pragma once

#include "core/lang/passes/reach.h"

namespace shaderpot::lang {

/// Sets `channels` of each of a stage's textures to those that can affect its result. Where a texel is too
/// hard to follow, all four count.
void findChannelsRead(const Reach& reach, std::vector<TextureSlot>& textures);

} // namespace shaderpot::lang
