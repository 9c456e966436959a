#pragma once

#include "core/gpu/camera_textures.h"
#include "core/gpu/live_probe.h"
#include "core/gpu/screen_effect.h"
#include "core/gpu/shadow_map.h"
#include "core/gpu/side_by_side.h"

namespace shaderpot {

/// Draws frames on one device, on that device's thread. The sky, the stage and the last copy to the screen
/// are ShaderLab files under resources/shaders, drawn the same way as the user's.
class SceneRenderer {
public:
    SceneRenderer(QRhi& rhi, const EffectCompiler& compiler);

    /// Inside a swap chain's frame.
    Result<> drawToScreen(QRhiCommandBuffer& commands, QRhiRenderTarget& screen, const Frame& frame);
    /// Outside any frame. Large pictures are drawn in tiles, which the shader cannot tell, unless it reads
    /// the screen.
    Result<QImage> drawToImage(const Frame& frame, QSize size);

    /// Of the frames since the last call.
    std::vector<Diagnostic> takeWarnings() { return drawList_.loops().takeWarnings(); }
    /// Of the last frame.
    const ProbeResults& probeResults() const { return values_.results(); }
    int createdPipelines() const { return drawList_.createdPipelines(); }

    /// As the frame asked, unless it was impatient.
    int coarseness() const { return coarseness_; }

private:
    /// Into `scene_`. Returns the depth textures that `reader` asks for.
    RenderTextures drawScene(QRhiCommandBuffer& commands, Shot& shot, const Effect* reader);
    /// Gives the object its live probe, if it has one.
    Result<> reflect(QRhiCommandBuffer& commands, const Frame& frame, std::vector<Drawable>& drawables);
    Result<> draw(QRhiCommandBuffer& commands, QRhiRenderTarget& output, bool flips, const Frame& frame,
                  QSize size, QRect tile);
    Result<> drawOne(QRhiCommandBuffer& commands, QRhiRenderTarget& output, bool flips, const Frame& frame,
                     QSize size, QRect tile);
    Result<QImage> drawTile(RenderTarget& output, const Frame& frame, QSize size, QRect tile);

    QRhi& rhi_;
    Drawables drawables_;
    RenderTargets targets_;
    RenderTarget scene_;
    DrawList drawList_;
    ShadowMap shadows_;
    LiveProbe probe_;
    CameraTextures cameraTextures_;
    ScreenEffect screenEffect_;
    ProbeReader values_;
    SideBySide comparison_;
    int coarseness_ = 1;
};

} // namespace shaderpot
