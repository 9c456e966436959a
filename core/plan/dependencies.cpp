#include "core/plan/dependencies.h"

#include <QHashFunctions>
#include <algorithm>

namespace shaderpot {

namespace {

/// Gathers the bytes of one step, and hashes them.
class StepHasher {
public:
    explicit StepHasher(const std::vector<Fingerprint>& textures) : textures_(textures) {}

    Fingerprint hash(const PlanStep& step, Fingerprint before)
    {
        bytes_.clear();
        add(before, step.index());
        std::visit([this](const auto& kind) { addStep(kind); }, step);
        return qHashBits(bytes_.data(), bytes_.size());
    }

    Fingerprint hash(const TextureLayout& layout)
    {
        bytes_.clear();
        add(layout.size, layout.format.pixels, layout.format.samples, layout.format.hasDepthBuffer,
            layout.isCube);
        return qHashBits(bytes_.data(), bytes_.size());
    }

private:
    /// The values must have no padding, since its bytes are arbitrary.
    template <typename... Values>
    void add(const Values&... values)
    {
        static_assert((std::is_trivially_copyable_v<Values> && ...));
        (bytes_.append(reinterpret_cast<const char*>(&values), sizeof(Values)), ...);
    }

    void addAddress(const void* address) { add(address); }

    void addStep(const RenderPass& pass)
    {
        add(pass.target.face, pass.target.level, pass.clearColor);
        for (const Draw& draw : pass.draws)
            addDraw(draw);
    }

    void addStep(const MipmapGeneration& step) { addSource(step.texture); }

    void addStep(const ValueReadback& readback)
    {
        add(readback.size, readback.pin, readback.showsPin, readback.view.channel,
            readback.view.range.has_value(), readback.view.range.value_or(glm::vec2(0)));
        for (const ValueRead& read : readback.reads)
            add(textures_[read.texture], read.purpose, read.slot.components);
    }

    void addDraw(const Draw& draw)
    {
        for (const std::shared_ptr<const EffectStage>& stage : draw.stages)
            addAddress(stage ? stage->shader.get() : nullptr);
        const PipelineState& state = draw.state;
        add(state.cull, state.depthTest, state.writesDepth, state.slopeDepthBias, state.depthBias,
            state.colorBlend, state.alphaBlend, state.writesChannel, state.stencil, state.drawsPoints,
            draw.stencilReference, draw.indices);
        addAddress(draw.mesh.get());
        for (const std::vector<glm::vec4>& block : draw.uniforms)
            bytes_.append(reinterpret_cast<const char*>(block.data()), block.size() * sizeof(glm::vec4));
        for (const TextureInput& input : draw.textures) {
            add(input.sampler.wrap, input.sampler.filter, input.sampler.hasMipmaps, input.source.index());
            std::visit([this](const auto& source) { addSource(source); }, input.source);
        }
        if (draw.loopTrial) // A more thorough trial may find a loop that the last one missed.
            add(draw.loopTrial->triesEveryPixel);
    }

    void addSource(TextureId texture) { add(textures_[texture]); }

    void addSource(const ImageTexture& texture)
    {
        addAddress(texture.image.get());
        add(texture.slices, texture.conversion.isLinear, texture.conversion.exposure);
    }

    void addSource(const CubemapTexture& texture)
    {
        addAddress(texture.cubemap.get());
        add(texture.conversion.isLinear, texture.conversion.exposure);
    }

    const std::vector<Fingerprint>& textures_;
    std::string bytes_;
};

} // namespace

std::vector<size_t> stepsToRun(const FramePlan& plan, const std::vector<bool>& isUpToDate)
{
    std::vector<bool> isNeeded(plan.textures.size());
    isNeeded[outputTexture] = true;
    std::vector<size_t> indices;
    for (size_t index = plan.steps.size(); index-- > 0;) {
        const PlanStep& step = plan.steps[index];
        const std::optional<TextureId> written = textureWrittenBy(step);
        const bool reportsResults = std::holds_alternative<ValueReadback>(step);
        if (!reportsResults && (!written || !isNeeded[*written] || isUpToDate[*written]))
            continue;
        indices.push_back(index);
        for (const TextureId read : texturesReadBy(step))
            isNeeded[read] = true;
    }
    std::ranges::reverse(indices);
    return indices;
}

void dropUnreadSteps(FramePlan& plan)
{
    std::vector<PlanStep> needed;
    for (const size_t index : stepsToRun(plan, std::vector<bool>(plan.textures.size())))
        needed.push_back(std::move(plan.steps[index]));
    plan.steps = std::move(needed);
}

std::vector<Fingerprint> fingerprintsOf(const FramePlan& plan)
{
    std::vector<Fingerprint> fingerprints;
    fingerprints.reserve(plan.textures.size());
    StepHasher hasher(fingerprints);
    for (const TextureDescription& texture : plan.textures)
        fingerprints.push_back(hasher.hash(texture.layout));
    for (const PlanStep& step : plan.steps) {
        if (const std::optional<TextureId> written = textureWrittenBy(step))
            fingerprints[*written] = hasher.hash(step, fingerprints[*written]);
    }
    return fingerprints;
}

} // namespace shaderpot
