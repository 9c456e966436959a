#pragma once

#include "core/lang/passes/reach.h"

// What a stage's code suggests about how its author meant it to be drawn.
namespace shaderpot::lang {

/// Whether the vertex function takes the mesh's positions for clip positions, as those of the post-processing
/// stack do. It then uses no matrix, and does no arithmetic on them.
bool takesClipPositions(const StageInterface& vertex, const Reach& reach);

/// Whether the fragment function may return an alpha below 1, and cuts nothing out by itself.
bool leavesAlphaToBlending(const StageInterface& fragment, const Reach& reach);

} // namespace shaderpot::lang
