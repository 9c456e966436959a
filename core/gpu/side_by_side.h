#pragma once

#include "core/gpu/drawables.h"
#include "core/gpu/render_targets.h"

namespace shaderpot {

/// Draws a frame beside its frozen shader. Both pictures are kept, so that moving the divider draws neither
/// again.
class SideBySide {
public:
    SideBySide(Drawables& drawables, RenderTargets& targets, DrawList& drawList)
        : drawables_(drawables), targets_(targets), drawList_(drawList)
    {
    }

    using DrawOne = std::function<Result<>(const Frame&, QRhiRenderTarget&)>;
    Result<> draw(QRhiCommandBuffer& commands, QRhiRenderTarget& output, bool flips, const Frame& frame,
                  const DrawOne& drawOne);
    void release() { sides_ = {}; }

private:
    struct Side {
        RenderTarget target;
        std::optional<Frame> drawn;
    };

    Drawables& drawables_;
    RenderTargets& targets_;
    DrawList& drawList_;
    std::array<Side, 2> sides_;
};

} // namespace shaderpot
