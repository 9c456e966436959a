#pragma once

#include "core/base/diagnostic.h"
#include "core/gpu/draw_recorder.h"

#include <utility>

namespace shaderpot {

/// Finds the loops that overrun their budget, by drawing a few pixels before the many. Even with a budget, an
/// endless loop would take minutes over a whole picture, so the real draw then gets a much smaller one.
///
/// In a trial, a stage draws white wherever its budget ran out, and nothing elsewhere. See loop_budget.h.
class LoopTrials {
public:
    LoopTrials(QRhi& rhi, RenderTextures& textures, DrawRecorder& recorder)
        : rhi_(rhi), textures_(textures), recorder_(recorder)
    {
    }

    enum class Verdict { CanBeDrawn, TooSlow }; ///< Only an impatient draw is ever too slow.

    /// Tries each stage that has loops, for a target of this layout, and lowers the budgets in the draw's
    /// uniforms where it must. It waits for the device, and so cannot be called inside a render pass.
    Verdict run(const Recording& recording, Draw& draw, const LoopTrial& settings,
                const TextureLayout& target);

    /// One for each loop that was found to overrun since the last call.
    std::vector<Diagnostic> takeWarnings() { return std::exchange(warnings_, {}); }

private:
    struct Trial;
    struct Outcome {
        int budget = 0; ///< For the real draw.
        bool isTooSlow = false;
    };

    Outcome tryStage(Trial& trial, const TextureLayout& target);
    /// Draws the trial, and counts the pixels that tell of an overrun in one of the first `loopCount` loops.
    qsizetype countOverruns(Trial& trial, size_t loopCount, bool checksDriver);
    void warnOfFirstOverrun(Trial& trial);

    QRhi& rhi_;
    RenderTextures& textures_;
    DrawRecorder& recorder_;
    std::array<std::unique_ptr<RenderTexture>, 2> sampleTextures_; ///< For the two small attempts of a trial.
    std::vector<Diagnostic> warnings_;
};

} // namespace shaderpot
