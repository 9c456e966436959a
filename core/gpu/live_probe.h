#pragma once

#include "core/gpu/drawables.h"
#include "core/gpu/render_targets.h"

#include <optional>

namespace shaderpot {

/// The surroundings as the object sees them, drawn again whenever they change.
class LiveProbe {
public:
    LiveProbe(Drawables& drawables, RenderTargets& targets, DrawList& drawList)
        : drawables_(drawables), targets_(targets), drawList_(drawList)
    {
    }

    /// Draws a frame's scene into a target, at the target's size.
    using DrawScene = std::function<Result<>(const Frame&, RenderTarget&)>;

    /// Brings the probe up to date if `object` reads it, and hands it over. `shadowVersion` changes with the
    /// shadows.
    Result<> reflect(QRhiCommandBuffer& commands, const Frame& frame, const TargetFormat& format,
                     int shadowVersion, const DrawScene& drawScene, Drawable& object);

private:
    Result<> redraw(QRhiCommandBuffer& commands, Frame view, const TargetFormat& format,
                    const DrawScene& drawScene);
    Result<> prefilter(QRhiCommandBuffer& commands, const Frame& frame);

    Drawables& drawables_;
    RenderTargets& targets_;
    DrawList& drawList_;
    RenderTarget face_;
    CubeTarget sharp_;
    CubeTarget glossy_;
    std::optional<std::pair<Frame, int>> drawn_;
    bool isPrefiltered_ = false;
};

} // namespace shaderpot
