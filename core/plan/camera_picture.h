#pragma once

#include "core/plan/camera_view.h"

// Unity's forward rendering: what one camera makes of a list of objects.
namespace shaderpot {

class ValueProbe;

/// URP's names for the picture of all opaque objects.
constexpr std::array<const char*, 2> opaqueTextureNames = {"_CameraOpaqueTexture", "_CameraColorTexture"};

/// Whether the effect samples anything that the camera has drawn: its picture so far, its depth or its
/// normals.
bool readsCameraTextures(const Effect& effect);

struct CameraPicture {
    TextureId picture = 0;
    std::map<std::string, DrawnTexture> depthTextures; ///< Those that are read, by uniform name.
};

/// Adds the passes for the depth textures, the opaque texture and each GrabPass, and then the one that draws
/// `items`. `inputs` are the shadows and reflections. `probe` may be null.
CameraPicture planCameraPicture(PlanBuilder& builder, const CameraView& camera,
                                std::span<const DrawItem> items, TargetFormat format, DrawnInputs inputs,
                                ValueProbe* probe);

} // namespace shaderpot
