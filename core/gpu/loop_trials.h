#pragma once

#include "core/base/diagnostic.h"
#include "core/effect/effect.h"
#include "core/gpu/render_targets.h"
#include "core/gpu/uniforms.h"

#include <utility>

namespace shaderpot {

/// Finds the loops that overrun their budget, by drawing a few pixels before the many. Even a capped endless
/// loop would take minutes over a whole picture, so the budget of the real draw is then cut as well.
class LoopTrials {
public:
    /// One pass of one drawable, about to be drawn.
    struct Subject {
        const EffectPass& pass;
        const shaderlab::ResolvedState& state;
        const Frame& frame;
        TargetFormat format;
        QSize size;
        int indexCount;
        /// Records a render pass that clears the target to zero, and draws that many of the mesh's indices.
        std::function<void(const EffectPass&, QRhiRenderTarget&, int indexCount)> draw;
    };

    LoopTrials(QRhi& rhi, RenderTargets& targets) : rhi_(rhi), targets_(targets) {}

    /// Outside any render pass; waits for the device. Sets the uniforms for the real draw.
    void run(QRhiCommandBuffer& commands, const Subject& subject, Uniforms& uniforms);

    void beginFrame() { isTooSlow_ = false; }
    std::vector<Diagnostic> takeWarnings() { return std::exchange(warnings_, {}); }
    /// Whether an impatient frame should not be drawn at this size.
    bool isTooSlow() const { return isTooSlow_; }

private:
    struct Trial;

    /// Returns the budget for the real draw.
    int tryStage(Trial& trial);
    /// Of the pixels that tell of an overrun in a loop up to `lastLoop`.
    qsizetype count(Trial& trial, size_t lastLoop, bool checksDriver);
    void warn(Trial& trial);

    QRhi& rhi_;
    RenderTargets& targets_;
    std::array<RenderTarget, 2> small_;
    std::vector<Diagnostic> warnings_;
    bool isTooSlow_ = false;
};

} // namespace shaderpot
