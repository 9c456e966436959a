#pragma once

#include "core/gpu/loop_trials.h"
#include "core/plan/dependencies.h"

namespace shaderpot {

/// Runs FramePlans on one device, on that device's thread.
///
/// A texture of the plan gets memory just before its first step, and gives it up after its last, so textures
/// whose lives do not overlap share it. One that the plan marks as kept stays until the next plan, and if
/// that has a texture with the same fingerprint, the steps that would draw it again are skipped.
class PlanRunner {
public:
    PlanRunner(QRhi& rhi, const DeviceTraits& device, RenderTextures& pool);

    struct Outcome {
        Result<> result;        ///< The first thing that failed. The rest of the picture is still drawn.
        bool isTooSlow = false; ///< An impatient draw stopped the run, and `output` was not drawn.
    };
    /// Records the plan's steps, outside any render pass. The device must have finished with the previous
    /// plan.
    Outcome run(FramePlan plan, QRhiCommandBuffer& commands, QRhiRenderTarget& output);

    /// What the last plan's readback found.
    const ProbeResults& probeResults() const { return probeResults_; }
    /// See LoopTrials::takeWarnings().
    std::vector<Diagnostic> takeWarnings() { return loopTrials_.takeWarnings(); }
    int createdPipelines() const { return recorder_.createdPipelines(); }

private:
    struct Run;

    /// Moves the kept textures that the new plan would only draw again into their places in `textures_`.
    /// Returns which ones those are.
    std::vector<bool> reuseKeptTextures(const std::vector<Fingerprint>& fingerprints);
    void keepTextures(const std::vector<Fingerprint>& fingerprints, const std::vector<bool>& isTrusted);
    void releaseTexturesOf(const PlanStep& step, size_t index, const std::vector<size_t>& lastUses);

    /// Null, and a failure of the run, if it cannot be made.
    RenderTexture* textureToWrite(Run& run, TextureId id);
    void failToMake(Run& run, TextureId id) const;
    void runStep(Run& run, RenderPass& pass);
    void runStep(Run& run, const MipmapGeneration& step);
    void runStep(Run& run, const ValueReadback& step);

    QRhi& rhi_;
    RenderTextures& pool_;
    DrawRecorder recorder_;
    LoopTrials loopTrials_;
    /// The plan that is running, or ran last. It keeps alive the assets whose addresses are in fingerprints.
    FramePlan plan_;
    std::vector<std::unique_ptr<RenderTexture>> textures_; ///< By TextureId, while a plan is running.
    std::multimap<Fingerprint, std::unique_ptr<RenderTexture>> kept_;
    ProbeResults probeResults_;
};

} // namespace shaderpot
