#include "core/gpu/loop_trials.h"

#include "core/lang/compiled/loop_budget.h"

#include <QElapsedTimer>

namespace shaderpot {

using lang::Stage;
using shaderlab::Compare;
using shaderlab::State;

namespace {

/// Each trial meets only what the one before it was too small to find, so none takes long.
constexpr int trialSides[] = {6, 48};
constexpr int firstIndices = 96;
/// What all the pixels that overrun may spend together.
constexpr double roundsForOverruns = 1 << 26;
constexpr double leastBudget = 8;
constexpr double patienceSeconds = 10;

qsizetype area(QSize size)
{
    return qsizetype(size.width()) * size.height();
}

/// Whether white gets through. The trial then shares the real draw's pipeline, which is slow to make.
bool isPlain(const EffectPass& pass, const shaderlab::ResolvedState& state)
{
    const auto test = Compare(state.choice(State::ZTest, int(Compare::Always)));
    const shaderlab::ResolvedState defaults({}, {});
    return (test == Compare::LEqual || test == Compare::Less || test == Compare::Always) &&
           std::ranges::all_of(pass.state, [&](const auto& entry) {
               const State key = entry.first;
               return key == State::Cull || key == State::ZWrite || key == State::ZTest ||
                      state.number(key) == defaults.number(key);
           });
}

EffectPass trialPassOf(const LoopTrials::Subject& subject, Stage stage)
{
    EffectPass pass = subject.pass;
    if (stage == Stage::Fragment && isPlain(pass, subject.state))
        return pass;
    const auto one = float(shaderlab::BlendFactor::One);
    pass.state = {{State::Cull, stage == Stage::Fragment ? subject.state.number(State::Cull) : 0.f},
                  {State::ZTest, float(Compare::Always)},
                  {State::DestinationColor, one}};
    if (stage != Stage::Fragment)
        pass.fragment = {.shader = pass.marker};
    if (stage == Stage::Vertex) {
        pass.geometry = {};
        pass.drawsPoints = true;
    }
    return pass;
}

} // namespace

struct LoopTrials::Trial {
    QRhiCommandBuffer& commands;
    const Subject& subject;
    Uniforms& uniforms;
    Stage stage;
    EffectPass pass;
    const std::vector<lang::LoopPlace>& loops;
    RenderTarget* target = nullptr;
    int scale = 1;
    int indexCount = 0;
};

qsizetype LoopTrials::count(Trial& trial, size_t lastLoop, bool checksDriver)
{
    trial.uniforms.set(lang::loopUniforms[int(trial.stage)],
                       glm::vec4(trial.subject.frame.pacing.loopBudget, lastLoop, trial.scale,
                                 checksDriver ? lang::driverCheck : 0));
    trial.subject.draw(trial.pass, *trial.target->target, trial.indexCount);
    const std::shared_ptr<const QRhiReadbackResult> read = targets_.readBack(trial.commands, *trial.target);
    waitForDevice(rhi_);
    // In any format, red comes first, and is zero only if all its bytes are.
    const qsizetype pixelBytes = read->data.size() / area(trial.target->texture->pixelSize());
    qsizetype telling = 0;
    for (qsizetype start = 0; pixelBytes > 0 && start < read->data.size(); start += pixelBytes) {
        const char* red = read->data.constData() + start;
        telling += std::any_of(red, red + pixelBytes / 4, [](char byte) { return byte != 0; });
    }
    return telling;
}

void LoopTrials::warn(Trial& trial)
{
    size_t first = 1;
    for (size_t last = trial.loops.size(); first < last;) {
        const size_t middle = (first + last) / 2;
        if (count(trial, middle, true) > 0)
            last = middle;
        else
            first = middle + 1;
    }
    const lang::LoopPlace& loop = trial.loops[first - 1];
    const auto isSame = [&](const Diagnostic& each) {
        return each.line == loop.line && each.file == loop.file;
    };
    if (std::ranges::any_of(warnings_, isSame))
        return;
    const Message message =
        count(trial, first, false) > 0
            ? Message{"loop-over-budget",
                      "this loop did not end within the loop budget of {} rounds, and was cut short; if it "
                      "does end, raise the budget (View > Loop Budget, or --loop-budget)",
                      trial.subject.frame.pacing.loopBudget}
            : Message{
                  "loop-over-driver-budget",
                  "this loop did not end within the graphics driver's own loop budget, and was cut short; "
                  "Mesa's software drivers allow 65535 rounds"};
    warnings_.push_back({Severity::Warning, loop.file, loop.line, loop.column, loop.length, message});
}

int LoopTrials::tryStage(Trial& trial)
{
    const Subject& subject = trial.subject;
    const bool isFragment = trial.stage == Stage::Fragment;
    const bool hasColor = subject.format.texture != QRhiTexture::D32F;
    const TargetFormat format = isFragment && hasColor ? subject.format : TargetFormat();
    const int longest = std::max(subject.size.width(), subject.size.height());
    RenderTarget whole;
    for (size_t step = 0; step < small_.size() + (isFragment && subject.frame.pacing.triesEveryPixel);
         ++step) {
        const bool isWhole = step == small_.size();
        // Odd, so that the trial's pixels have their middles where the picture's do.
        trial.scale = isWhole ? 1 : (longest / trialSides[isFragment ? step : 0]) | 1;
        trial.target = isWhole ? &whole : &small_[step];
        trial.indexCount =
            isFragment || step > 0 ? subject.indexCount : std::min(subject.indexCount, firstIndices);
        const QSize size = (subject.size / trial.scale).expandedTo({1, 1});
        if (!targets_.ensure(*trial.target, size, format))
            break;
        QElapsedTimer timer;
        timer.start();
        const qsizetype telling = count(trial, trial.loops.size(), true);
        const double pixelsEach = double(trial.scale) * trial.scale;
        if (telling > 0) {
            warn(trial);
            const double invocations = isFragment ? telling * pixelsEach : subject.indexCount;
            return int(std::min<double>(std::max(roundsForOverruns / invocations, leastBudget),
                                        subject.frame.pacing.loopBudget));
        }
        // The first step's time is mostly the driver's compiling.
        isTooSlow_ |= isFragment && step == 1 && subject.frame.pacing.isImpatient &&
                      timer.nsecsElapsed() / 1e9 * pixelsEach > patienceSeconds;
    }
    return subject.frame.pacing.loopBudget;
}

void LoopTrials::run(QRhiCommandBuffer& commands, const Subject& subject, Uniforms& uniforms)
{
    for (const Stage stage : {Stage::Vertex, Stage::Geometry, Stage::Fragment}) {
        const std::vector<lang::LoopPlace>& loops = subject.pass.stages()[int(stage)]->code.loops;
        if (loops.empty() || isTooSlow_)
            continue;
        Trial trial{commands, subject, uniforms, stage, trialPassOf(subject, stage), loops};
        const int budget = tryStage(trial);
        uniforms.set(lang::loopUniforms[int(stage)], glm::vec4(budget, 0, 1, 0));
    }
}

} // namespace shaderpot
