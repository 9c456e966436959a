#include "core/gpu/plan_runner.h"

#include "core/plan/value_readback.h"

namespace shaderpot {

namespace {

std::vector<TextureId> texturesUsedBy(const PlanStep& step)
{
    std::vector<TextureId> textures = texturesReadBy(step);
    if (const std::optional<TextureId> written = textureWrittenBy(step))
        textures.push_back(*written);
    return textures;
}

/// For each texture, the index of the last of these steps that uses it.
std::vector<size_t> lastUsesIn(const FramePlan& plan, const std::vector<size_t>& steps)
{
    std::vector<size_t> lastUses(plan.textures.size());
    for (const size_t index : steps) {
        for (const TextureId texture : texturesUsedBy(plan.steps[index]))
            lastUses[texture] = index;
    }
    return lastUses;
}

} // namespace

struct PlanRunner::Run {
    Recording recording;
    QRhiRenderTarget& output;
    Outcome outcome;

    void note(const Result<>& result)
    {
        if (outcome.result)
            outcome.result = result;
    }
};

PlanRunner::PlanRunner(QRhi& rhi, const DeviceTraits& device, RenderTextures& pool)
    : rhi_(rhi), pool_(pool), recorder_(rhi, device), loopTrials_(rhi, pool, recorder_)
{
}

PlanRunner::Outcome PlanRunner::run(FramePlan plan, QRhiCommandBuffer& commands, QRhiRenderTarget& output)
{
    plan_ = std::move(plan);
    probeResults_ = {};
    const std::vector<Fingerprint> fingerprints = fingerprintsOf(plan_);
    const std::vector<bool> isUpToDate = reuseKeptTextures(fingerprints);
    pool_.freeAllBut(plan_.textures);
    recorder_.beginFrame();

    const std::vector<size_t> steps = stepsToRun(plan_, isUpToDate);
    const std::vector<size_t> lastUses = lastUsesIn(plan_, steps);
    Run run{{commands, textures_}, output};
    for (const size_t index : steps) {
        std::visit([&](auto& step) { runStep(run, step); }, plan_.steps[index]);
        if (run.outcome.isTooSlow)
            break;
        releaseTexturesOf(plan_.steps[index], index, lastUses);
    }

    // After a failure, any texture that was drawn in this run may be incomplete.
    keepTextures(fingerprints, run.outcome.result ? std::vector(isUpToDate.size(), true) : isUpToDate);
    if (plan_.problem)
        run.note(fail(*plan_.problem));
    return run.outcome;
}

std::vector<bool> PlanRunner::reuseKeptTextures(const std::vector<Fingerprint>& fingerprints)
{
    textures_.resize(plan_.textures.size());
    std::vector<bool> isUpToDate(plan_.textures.size());
    for (TextureId id = 0; id < plan_.textures.size(); ++id) {
        if (auto kept =
                plan_.textures[id].isKept ? kept_.extract(fingerprints[id]) : decltype(kept_)::node_type()) {
            textures_[id] = std::move(kept.mapped());
            isUpToDate[id] = true;
        }
    }
    for (auto& [fingerprint, outdated] : kept_)
        pool_.giveBack(std::move(outdated));
    kept_.clear();
    return isUpToDate;
}

void PlanRunner::keepTextures(const std::vector<Fingerprint>& fingerprints,
                              const std::vector<bool>& isTrusted)
{
    for (TextureId id = 0; id < textures_.size(); ++id) {
        if (textures_[id] && plan_.textures[id].isKept && isTrusted[id])
            kept_.emplace(fingerprints[id], std::move(textures_[id]));
        else
            pool_.giveBack(std::move(textures_[id]));
    }
    textures_.clear();
}

void PlanRunner::releaseTexturesOf(const PlanStep& step, size_t index, const std::vector<size_t>& lastUses)
{
    for (const TextureId id : texturesUsedBy(step)) {
        if (lastUses[id] == index && !plan_.textures[id].isKept)
            pool_.giveBack(std::move(textures_[id]));
    }
}

void PlanRunner::failToMake(Run& run, TextureId id) const
{
    const QString& message = plan_.textures[id].failure;
    run.note(fail(message.isEmpty() ? noRoomFor(plan_.pictureSize) : Error{message}));
}

RenderTexture* PlanRunner::textureToWrite(Run& run, TextureId id)
{
    if (!textures_[id])
        textures_[id] = pool_.take(plan_.textures[id].layout);
    if (!textures_[id])
        failToMake(run, id);
    return textures_[id].get();
}

void PlanRunner::runStep(Run& run, RenderPass& pass)
{
    const auto [id, face, level] = pass.target;
    QRhiRenderTarget* target = &run.output;
    if (id != outputTexture) {
        RenderTexture* texture = textureToWrite(run, id);
        target = texture ? pool_.targetOf(*texture, face, level) : nullptr;
        if (!target)
            return failToMake(run, id);
    }

    const TextureLayout layout{target->pixelSize(), plan_.textures[id].layout.format};
    for (Draw& draw : pass.draws) {
        if (draw.loopTrial &&
            loopTrials_.run(run.recording, draw, *draw.loopTrial, layout) == LoopTrials::Verdict::TooSlow) {
            run.outcome.isTooSlow = true;
            return run.note(fail(QObject::tr("this shader is too slow to draw at this size")));
        }
    }
    run.note(recorder_.record(run.recording, *target, pass.clearColor, pass.draws));
}

void PlanRunner::runStep(Run& run, const MipmapGeneration& step)
{
    if (!textures_[step.texture])
        return;
    QRhiResourceUpdateBatch* updates = rhi_.nextResourceUpdateBatch();
    updates->generateMips(textures_[step.texture]->texture.get());
    run.recording.commands.resourceUpdate(updates);
}

void PlanRunner::runStep(Run& run, const ValueReadback& step)
{
    QRhiCommandBuffer& commands = run.recording.commands;
    std::vector<std::shared_ptr<const QRhiReadbackResult>> pending;
    pending.reserve(step.reads.size());
    for (const ValueRead& read : step.reads)
        pending.push_back(textures_[read.texture] ? readBack(rhi_, commands, *textures_[read.texture])
                                                  : nullptr);
    if (!pending.empty())
        waitForDevice(rhi_);
    std::vector<QByteArray> contents;
    contents.reserve(pending.size());
    for (const std::shared_ptr<const QRhiReadbackResult>& read : pending)
        contents.push_back(read ? read->data : QByteArray());
    probeResults_ = resultsOf(step, contents);

    if (const RenderTexture* overlay = step.overlay ? textureToWrite(run, *step.overlay) : nullptr) {
        QRhiResourceUpdateBatch* updates = rhi_.nextResourceUpdateBatch();
        updates->uploadTexture(overlay->texture.get(), paintOverlay(step, probeResults_));
        commands.resourceUpdate(updates);
    }
}

} // namespace shaderpot
