#pragma once

#include "core/gpu/drawables.h"
#include "core/gpu/shot.h"

namespace shaderpot {

/// The pictures of the scene that a shader can read: depth, normals, and what GrabPass takes. Each is drawn
/// only if it is read.
class CameraTextures {
public:
    CameraTextures(Drawables& drawables, RenderTargets& targets, DrawList& drawList)
        : drawables_(drawables), targets_(targets), drawList_(drawList)
    {
    }

    static bool areReadBy(const Effect& effect);

    RenderTextures drawDepths(Shot& shot, std::span<const Drawable> scene, const Effect& reader);

    /// Splits the object at each of its grabs, and hands each part its pictures. A grab draws the scene again
    /// up to that point, since a multisampled pass cannot be interrupted on every back end.
    void grab(Shot& shot, std::vector<Drawable>& scene, const TargetFormat& format);

private:
    Drawables& drawables_;
    RenderTargets& targets_;
    DrawList& drawList_;
    RenderTarget depth_;
    RenderTarget depthNormals_;
    RenderTarget normals_;
    std::deque<RenderTarget> grabs_;
};

/// URP's names for the picture of all that is opaque.
constexpr std::array<const char*, 2> opaqueTextureNames = {"_CameraOpaqueTexture", "_CameraColorTexture"};

} // namespace shaderpot
