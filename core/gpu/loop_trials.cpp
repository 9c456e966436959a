#include "core/gpu/loop_trials.h"

#include "core/lang/compiled/loop_budget.h"

#include <QElapsedTimer>

namespace shaderpot {

using lang::Stage;
using Compare = PipelineState::Compare;

namespace {

/// A trial makes attempts of growing size: about this many pixels across, and then perhaps the whole picture.
/// An attempt meets only the overruns that were too rare for the one before to find, so none takes long.
constexpr int sampleSides[] = {6, 48};
/// For a vertex or geometry stage, the first attempt draws only this many of the mesh's indices.
constexpr uint32_t firstAttemptIndices = 96;
/// How many loop rounds all the pixels that overrun may spend together in the real draw.
constexpr double roundsForOverruns = 1 << 26;
constexpr double leastBudget = 8;
constexpr double patienceSeconds = 10;

/// Whether the white of an overrun reaches the target with this state. The trial can then share the real
/// draw's pipeline, which is slow to make.
bool letsWhiteThrough(const PipelineState& state)
{
    const Compare test = state.depthTest;
    return (test == Compare::LEqual || test == Compare::Less || test == Compare::Always) &&
           state == PipelineState{state.cull, test, state.writesDepth};
}

void replaceStage(Draw& draw, Stage stage, std::shared_ptr<const EffectStage> replacement)
{
    draw.stages[int(stage)] = std::move(replacement);
    draw.uniforms[int(stage)].clear();
    std::erase_if(draw.textures, [&](const TextureInput& input) { return input.stage == stage; });
}

/// The draw that shows the overruns of one stage. An earlier stage cannot colour pixels itself: it keeps only
/// the vertices that overran in view, and the marker paints those white.
Draw trialDrawOf(Draw draw, Stage stage, const LoopTrial& settings)
{
    draw.setUniform(lang::alphaToMaskUniform, glm::vec4(0));
    if (stage == Stage::Fragment && letsWhiteThrough(draw.state))
        return draw;
    draw.state = {.cull = stage == Stage::Fragment ? draw.state.cull : PipelineState::Cull::Off,
                  .depthTest = Compare::Always,
                  .colorBlend = {.destination = PipelineState::BlendFactor::One},
                  .drawsPoints = stage == Stage::Vertex};
    if (stage != Stage::Fragment)
        replaceStage(draw, Stage::Fragment,
                     std::make_shared<EffectStage>(EffectStage{.shader = settings.marker}));
    if (stage == Stage::Vertex)
        replaceStage(draw, Stage::Geometry, nullptr);
    return draw;
}

/// In any format, red is the first quarter of a pixel, and is zero only if all its bytes are.
qsizetype countPixelsWithRed(const QByteArray& bytes, QSize size)
{
    const qsizetype pixelBytes = bytes.size() / (qsizetype(size.width()) * size.height());
    qsizetype count = 0;
    for (qsizetype start = 0; pixelBytes > 0 && start < bytes.size(); start += pixelBytes) {
        const char* red = bytes.constData() + start;
        count += std::any_of(red, red + pixelBytes / 4, [](char byte) { return byte != 0; });
    }
    return count;
}

} // namespace

/// The trial of one stage of one draw.
struct LoopTrials::Trial {
    const Recording& recording;
    const LoopTrial& settings;
    Stage stage;
    const std::vector<lang::LoopPlace>& loops;
    Draw draw;
    // These change from attempt to attempt.
    RenderTexture* texture = nullptr;
    int scale = 1; ///< One pixel of the texture stands for this many of the picture, across and down.
};

qsizetype LoopTrials::countOverruns(Trial& trial, size_t loopCount, bool checksDriver)
{
    trial.draw.setUniform(
        lang::loopUniforms[int(trial.stage)],
        glm::vec4(trial.settings.budget, loopCount, trial.scale, checksDriver ? lang::driverCheck : 0));
    QRhiRenderTarget* target = textures_.targetOf(*trial.texture);
    // If the driver refuses the draw, it will refuse the real one too, and that reports it.
    if (!target || !recorder_.record(trial.recording, *target, glm::vec4(0), {&trial.draw, 1}))
        return 0;
    const std::shared_ptr<const QRhiReadbackResult> read =
        readBack(rhi_, trial.recording.commands, *trial.texture);
    waitForDevice(rhi_);
    return countPixelsWithRed(read->data, trial.texture->layout.size);
}

void LoopTrials::warnOfFirstOverrun(Trial& trial)
{
    // A binary search for the fewest loops, from the first on, that include one that overruns.
    size_t fewest = 1;
    for (size_t most = trial.loops.size(); fewest < most;) {
        const size_t middle = (fewest + most) / 2;
        if (countOverruns(trial, middle, true) > 0)
            most = middle;
        else
            fewest = middle + 1;
    }
    const lang::LoopPlace& loop = trial.loops[fewest - 1];
    const auto isSame = [&](const Diagnostic& each) {
        return each.line == loop.line && each.file == loop.file;
    };
    if (std::ranges::any_of(warnings_, isSame))
        return;
    const bool overrunsOurBudget = countOverruns(trial, fewest, false) > 0;
    const Message message =
        overrunsOurBudget
            ? Message{"loop-over-budget",
                      "this loop did not end within the loop budget of {} rounds, and was cut short; if it "
                      "does end, raise the budget (View > Loop Budget, or --loop-budget)",
                      trial.settings.budget}
            : Message{
                  "loop-over-driver-budget",
                  "this loop did not end within the graphics driver's own loop budget, and was cut short; "
                  "Mesa's software drivers allow 65535 rounds"};
    warnings_.push_back({Severity::Warning, loop.file, loop.line, loop.column, loop.length, message});
}

LoopTrials::Outcome LoopTrials::tryStage(Trial& trial, const TextureLayout& target)
{
    const bool isFragment = trial.stage == Stage::Fragment;
    const TargetFormat format =
        isFragment && target.format.pixels != PixelFormat::Depth ? target.format : TargetFormat();
    const int longestSide = std::max(target.size.width(), target.size.height());
    const uint32_t indexCount = trial.draw.indices.count;
    const size_t attempts = sampleTextures_.size() + (isFragment && trial.settings.triesEveryPixel ? 1 : 0);

    Outcome outcome{trial.settings.budget};
    std::unique_ptr<RenderTexture> wholeTexture;
    for (size_t attempt = 0; attempt < attempts; ++attempt) {
        const bool isWhole = attempt == sampleTextures_.size();
        // The scale is odd, so that the trial's pixels have their centres where some of the picture's do.
        trial.scale = isWhole ? 1 : (longestSide / sampleSides[isFragment ? attempt : 0]) | 1;
        trial.draw.indices.count =
            isFragment || attempt > 0 ? indexCount : std::min(indexCount, firstAttemptIndices);
        std::unique_ptr<RenderTexture>& texture = isWhole ? wholeTexture : sampleTextures_[attempt];
        const TextureLayout layout{(target.size / trial.scale).expandedTo({1, 1}), format};
        if (!texture || texture->layout != layout)
            texture = textures_.take(layout);
        if (!texture)
            break;
        trial.texture = texture.get();

        QElapsedTimer timer;
        timer.start();
        const qsizetype overruns = countOverruns(trial, trial.loops.size(), true);
        const double pixelsForEach = double(trial.scale) * trial.scale;
        if (overruns > 0) {
            warnOfFirstOverrun(trial);
            const double invocations = isFragment ? double(overruns) * pixelsForEach : indexCount;
            outcome.budget =
                int(std::min<double>(std::max(roundsForOverruns / invocations, leastBudget), outcome.budget));
            break;
        }
        // Only the second attempt is timed, since the first spends most of its time in the driver's compiler.
        const double expectedSeconds = double(timer.nsecsElapsed()) / 1e9 * pixelsForEach;
        outcome.isTooSlow |=
            isFragment && attempt == 1 && trial.settings.isImpatient && expectedSeconds > patienceSeconds;
    }
    return outcome;
}

LoopTrials::Verdict LoopTrials::run(const Recording& recording, Draw& draw, const LoopTrial& settings,
                                    const TextureLayout& target)
{
    // In the pipeline's order, so that each trial runs with the lowered budgets of the stages before it.
    for (const Stage stage : {Stage::Vertex, Stage::Geometry, Stage::Fragment}) {
        const std::shared_ptr<const EffectStage>& shader = draw.stages[int(stage)];
        if (!shader || shader->code.loops.empty())
            continue;
        Trial trial{recording, settings, stage, shader->code.loops, trialDrawOf(draw, stage, settings)};
        const Outcome outcome = tryStage(trial, target);
        if (outcome.isTooSlow)
            return Verdict::TooSlow;
        draw.setUniform(lang::loopUniforms[int(stage)], glm::vec4(outcome.budget, 0, 1, 0));
    }
    return Verdict::CanBeDrawn;
}

} // namespace shaderpot
