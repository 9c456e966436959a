#pragma once

#include "core/plan/camera_picture.h"

namespace shaderpot {

/// Draws the effect over the camera's picture, one pass after another. Each pass gets the result of the one
/// before as its `_MainTex`. Returns the last picture.
TextureId planScreenEffect(PlanBuilder& builder, const CameraView& camera, const ScreenEffect& effect,
                           const CameraPicture& beneath, ValueProbe& probe);

/// Draws an effect that makes the whole picture itself, and reads nothing of the scene.
TextureId planEffectAlone(PlanBuilder& builder, const CameraView& camera, const ScreenEffect& effect,
                          TargetFormat format, ValueProbe& probe);

} // namespace shaderpot
