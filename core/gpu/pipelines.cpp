#include "core/gpu/pipelines.h"

#include "core/effect/driver_load.h"

namespace shaderpot {

using Pipeline = QRhiGraphicsPipeline;

namespace {

constexpr size_t keptPipelines = 48;

// Each table is in the order of one of PipelineState's enumerations.
constexpr Pipeline::CullMode cullModes[] = {Pipeline::None, Pipeline::Front, Pipeline::Back};
constexpr Pipeline::CompareOp comparisons[] = {
    Pipeline::Always,  Pipeline::Never,    Pipeline::Less,           Pipeline::Equal, Pipeline::LessOrEqual,
    Pipeline::Greater, Pipeline::NotEqual, Pipeline::GreaterOrEqual, Pipeline::Always};
constexpr Pipeline::BlendFactor blendFactors[] = {Pipeline::Zero,
                                                  Pipeline::One,
                                                  Pipeline::DstColor,
                                                  Pipeline::SrcColor,
                                                  Pipeline::OneMinusDstColor,
                                                  Pipeline::SrcAlpha,
                                                  Pipeline::OneMinusSrcColor,
                                                  Pipeline::DstAlpha,
                                                  Pipeline::OneMinusDstAlpha,
                                                  Pipeline::SrcAlphaSaturate,
                                                  Pipeline::OneMinusSrcAlpha};
constexpr Pipeline::BlendOp blendOps[] = {Pipeline::Add, Pipeline::Subtract, Pipeline::ReverseSubtract,
                                          Pipeline::Min, Pipeline::Max};
constexpr Pipeline::StencilOp stencilOps[] = {Pipeline::Keep,
                                              Pipeline::StencilZero,
                                              Pipeline::Replace,
                                              Pipeline::IncrementAndClamp,
                                              Pipeline::DecrementAndClamp,
                                              Pipeline::Invert,
                                              Pipeline::IncrementAndWrap,
                                              Pipeline::DecrementAndWrap};

Pipeline::TargetBlend blendOf(const PipelineState& state)
{
    Pipeline::TargetBlend blend;
    blend.enable = state.colorBlend != PipelineState::Blend() || state.alphaBlend != PipelineState::Blend();
    blend.srcColor = blendFactors[int(state.colorBlend.source)];
    blend.dstColor = blendFactors[int(state.colorBlend.destination)];
    blend.opColor = blendOps[int(state.colorBlend.operation)];
    blend.srcAlpha = blendFactors[int(state.alphaBlend.source)];
    blend.dstAlpha = blendFactors[int(state.alphaBlend.destination)];
    blend.opAlpha = blendOps[int(state.alphaBlend.operation)];
    constexpr Pipeline::ColorMaskComponent channels[] = {Pipeline::R, Pipeline::G, Pipeline::B, Pipeline::A};
    for (size_t channel = 0; channel < state.writesChannel.size(); ++channel)
        blend.colorWrite.setFlag(channels[channel], state.writesChannel[channel]);
    return blend;
}

void applyStencil(Pipeline& pipeline, const PipelineState::Stencil& stencil)
{
    const auto operationsOf = [](const PipelineState::StencilFace& face) {
        return Pipeline::StencilOpState{stencilOps[int(face.onFail)], stencilOps[int(face.onDepthFail)],
                                        stencilOps[int(face.onPass)], comparisons[int(face.test)]};
    };
    const bool isUsed =
        stencil.front != PipelineState::StencilFace() || stencil.back != PipelineState::StencilFace();
    pipeline.setStencilTest(isUsed);
    pipeline.setFlags(isUsed ? Pipeline::UsesStencilRef : Pipeline::Flags());
    pipeline.setStencilFront(operationsOf(stencil.front));
    pipeline.setStencilBack(operationsOf(stencil.back));
    pipeline.setStencilReadMask(stencil.readMask);
    pipeline.setStencilWriteMask(stencil.writeMask);
}

void applyState(Pipeline& pipeline, const PipelineState& state, const DeviceTraits& device)
{
    pipeline.setTopology(state.drawsPoints ? Pipeline::Points : Pipeline::Triangles);
    pipeline.setFrontFace(device.reversesWinding ? Pipeline::CCW : Pipeline::CW);
    pipeline.setCullMode(cullModes[int(state.cull)]);
    pipeline.setDepthTest(true);
    pipeline.setDepthOp(comparisons[int(state.depthTest)]);
    pipeline.setDepthWrite(state.writesDepth);
    pipeline.setSlopeScaledDepthBias(state.slopeDepthBias);
    pipeline.setDepthBias(state.depthBias);
    pipeline.setTargetBlends({blendOf(state)});
    applyStencil(pipeline, state.stencil);
}

QRhiVertexInputLayout inputLayoutOf(const lang::StageCode& vertex)
{
    using Attribute = QRhiVertexInputAttribute;
    constexpr std::pair<Attribute::Format, quint32> formats[lang::vertexAttributeCount] = {
        {Attribute::Float3, offsetof(Vertex, position)}, {Attribute::Float3, offsetof(Vertex, normal)},
        {Attribute::Float4, offsetof(Vertex, tangent)},  {Attribute::Float3, offsetof(Vertex, uv0)},
        {Attribute::Float2, offsetof(Vertex, uv1)},      {Attribute::Float4, offsetof(Vertex, color)}};
    std::vector<Attribute> attributes;
    attributes.reserve(vertex.attributes.size());
    for (const lang::VertexAttribute attribute : vertex.attributes)
        attributes.emplace_back(0, int(attribute), formats[int(attribute)].first,
                                formats[int(attribute)].second);
    QRhiVertexInputLayout layout;
    layout.setBindings({{sizeof(Vertex)}});
    layout.setAttributes(attributes.begin(), attributes.end());
    return layout;
}

/// A software driver cannot be interrupted, so it must not be given a shader that it would take minutes over.
Result<> checkShaderSizes(const Draw& draw, const DeviceTraits& device)
{
    for (int stage = 0; stage < lang::stageCount && device.isSoftware; ++stage) {
        if (!draw.stages[stage])
            continue;
        const DriverLoad load = DriverLoad::of(*draw.stages[stage]->shader);
        if (Result<> fits =
                checkForSoftwareDriver(load, lang::stageName(lang::Stage(stage)), device.takesSpirv);
            !fits)
            return fits;
    }
    return {};
}

} // namespace

Result<Pipeline*> Pipelines::get(const Draw& draw, QRhiRenderTarget& target,
                                 QRhiShaderResourceBindings& bindings)
{
    Key key{.state = draw.state, .renderPass = target.renderPassDescriptor()};
    for (int stage = 0; stage < lang::stageCount; ++stage)
        key.shaders[stage] = draw.stages[stage] ? draw.stages[stage]->shader : nullptr;
    const auto known = std::ranges::find(recent_, key, &std::pair<Key, Made>::first);
    if (known != recent_.end())
        recent_.splice(recent_.begin(), recent_, known);
    else
        recent_.emplace_front(key, make(draw, target, bindings));
    return recent_.front().second.map([](const std::unique_ptr<Pipeline>& made) { return made.get(); });
}

Pipelines::Made Pipelines::make(const Draw& draw, QRhiRenderTarget& target,
                                QRhiShaderResourceBindings& bindings)
{
    if (const Result<> fits = checkShaderSizes(draw, device_); !fits)
        return fail(fits.error());

    constexpr QRhiShaderStage::Type types[lang::stageCount] = {
        QRhiShaderStage::Vertex, QRhiShaderStage::Fragment, QRhiShaderStage::Geometry};
    std::vector<QRhiShaderStage> stages;
    for (int stage = 0; stage < lang::stageCount; ++stage) {
        if (draw.stages[stage])
            stages.emplace_back(types[stage], *draw.stages[stage]->shader);
    }
    std::unique_ptr<Pipeline> pipeline(rhi_.newGraphicsPipeline());
    pipeline->setShaderStages(stages.begin(), stages.end());
    pipeline->setVertexInputLayout(inputLayoutOf(draw.stages[int(lang::Stage::Vertex)]->code));
    pipeline->setShaderResourceBindings(&bindings);
    pipeline->setRenderPassDescriptor(target.renderPassDescriptor());
    pipeline->setSampleCount(target.sampleCount());
    applyState(*pipeline, draw.state, device_);
    ++createdCount_;
    if (!pipeline->create())
        return fail(
            QObject::tr("the graphics driver refused this shader; simplify it, or try the other back end"));
    return pipeline;
}

void Pipelines::trim()
{
    while (recent_.size() > keptPipelines)
        recent_.pop_back();
}

} // namespace shaderpot
