#pragma once

#include "core/plan/camera_view.h"

// The camera's textures of the depth and the normals of all solid objects.
namespace shaderpot {

bool readsDepthOrNormals(const Effect& effect);

/// Adds a pass for each of those textures that one of `items`, or the scene's screen effect, reads. Returns
/// them by uniform name.
std::map<std::string, DrawnTexture> planDepthTextures(PlanBuilder& builder, const CameraView& camera,
                                                      std::span<const DrawItem> items,
                                                      const DrawnInputs& inputs);

} // namespace shaderpot
