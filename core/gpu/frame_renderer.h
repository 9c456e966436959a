#pragma once

#include "core/gpu/plan_runner.h"
#include "core/plan/frame_planner.h"

namespace shaderpot {

/// Plans frames and runs their plans, on one device and on that device's thread. The window, the command line
/// and the thumbnails all draw through this.
class FrameRenderer {
public:
    /// `builtIns` must outlive this.
    FrameRenderer(QRhi& rhi, BuiltInAssets& builtIns);

    struct ScreenOutcome {
        Result<> result;
        int coarseness = 1; ///< As the frame asked for, unless it was impatient and too slow.
    };
    /// Call it inside a frame of the swap chain that `screen` belongs to.
    ScreenOutcome drawToScreen(ComposedFrame frame, QRhiCommandBuffer& commands, QRhiRenderTarget& screen);
    /// Call it outside any frame. A large picture is drawn in tiles, unless its shaders could tell.
    Result<QImage> drawToImage(const ComposedFrame& frame);

    /// One for each loop that was cut short, in the frames since the last call.
    std::vector<Diagnostic> takeWarnings() { return runner_.takeWarnings(); }
    /// What the probe and the pin found in the last frame.
    const ProbeResults& probeResults() const { return runner_.probeResults(); }
    int createdPipelines() const { return runner_.createdPipelines(); }

private:
    /// `output` is made, or made again, to suit the tile.
    Result<QImage> drawTile(const ComposedFrame& frame, QRect tile, std::unique_ptr<RenderTexture>& output);
    Result<QImage> drawInTiles(const ComposedFrame& frame);

    QRhi& rhi_;
    BuiltInAssets& builtIns_;
    DeviceTraits device_;
    RenderTextures textures_;
    PlanRunner runner_;
};

} // namespace shaderpot
