#include "core/gpu/pipelines.h"

#include "core/assets/mesh/mesh.h"
#include "core/effect/driver_load.h"

namespace shaderpot {

using shaderlab::ResolvedState;
using shaderlab::State;
using Pipeline = QRhiGraphicsPipeline;

namespace {

constexpr size_t keptPipelines = 48;

/// The tables are in the order of Unity's numbers.
template <typename T, size_t count>
T pick(const T (&table)[count], const ResolvedState& state, State key)
{
    return table[state.choice(key, int(count) - 1)];
}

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

Pipeline::TargetBlend blendOf(const ResolvedState& state)
{
    Pipeline::TargetBlend blend;
    blend.srcColor = pick(blendFactors, state, State::SourceColor);
    blend.dstColor = pick(blendFactors, state, State::DestinationColor);
    blend.srcAlpha = pick(blendFactors, state, State::SourceAlpha);
    blend.dstAlpha = pick(blendFactors, state, State::DestinationAlpha);
    blend.opColor = pick(blendOps, state, State::ColorOp);
    blend.opAlpha = pick(blendOps, state, State::AlphaOp);
    blend.enable = blend.srcColor != Pipeline::One || blend.dstColor != Pipeline::Zero ||
                   blend.srcAlpha != Pipeline::One || blend.dstAlpha != Pipeline::Zero ||
                   blend.opColor != Pipeline::Add;
    const int mask = state.choice(State::ColorMask, 15);
    blend.colorWrite.setFlag(Pipeline::R, mask & shaderlab::Red)
        .setFlag(Pipeline::G, mask & shaderlab::Green);
    blend.colorWrite.setFlag(Pipeline::B, mask & shaderlab::Blue)
        .setFlag(Pipeline::A, mask & shaderlab::Alpha);
    return blend;
}

void applyStencil(Pipeline& pipeline, const ResolvedState& state)
{
    bool isUsed = false;
    const auto face = [&](State compare, State pass, State fail, State depthFail) {
        const Pipeline::StencilOpState ops{pick(stencilOps, state, fail), pick(stencilOps, state, depthFail),
                                           pick(stencilOps, state, pass), pick(comparisons, state, compare)};
        isUsed |= ops.compareOp != Pipeline::Always || ops.passOp != Pipeline::Keep ||
                  ops.depthFailOp != Pipeline::Keep;
        return ops;
    };
    pipeline.setStencilFront(
        face(State::FrontCompare, State::FrontPass, State::FrontFail, State::FrontZFail));
    pipeline.setStencilBack(face(State::BackCompare, State::BackPass, State::BackFail, State::BackZFail));
    pipeline.setStencilReadMask(state.choice(State::StencilReadMask, 255));
    pipeline.setStencilWriteMask(state.choice(State::StencilWriteMask, 255));
    pipeline.setStencilTest(isUsed);
    pipeline.setFlags(isUsed ? Pipeline::UsesStencilRef : Pipeline::Flags());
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

/// Qt does not tell the kind of an OpenGL device.
bool isSoftware(const QRhi& rhi)
{
    const QRhiDriverInfo driver = rhi.driverInfo();
    return driver.deviceType == QRhiDriverInfo::CpuDevice || driver.deviceName.contains("llvmpipe");
}

Result<> checkSizes(const EffectPass& pass, bool isVulkan)
{
    for (int stage = 0; stage < lang::stageCount; ++stage) {
        const QShader* shader = pass.stages()[stage]->shader.get();
        if (!shader)
            continue;
        if (Result<> fits = checkForSoftwareDriver(DriverLoad::of(*shader),
                                                   lang::stageName(lang::Stage(stage)), isVulkan);
            !fits)
            return fits;
    }
    return {};
}

} // namespace

Result<Pipeline*> Pipelines::get(const EffectPass& pass, const ResolvedState& state, QRhiRenderTarget& target,
                                 QRhiShaderResourceBindings& layout)
{
    const Key key{
        pass.vertex.shader, pass.fragment.shader, pass.geometry.shader, state, target.renderPassDescriptor(),
        pass.drawsPoints};
    const auto known =
        std::find_if(recent_.begin(), recent_.end(), [&](const auto& entry) { return entry.first == key; });
    if (known != recent_.end())
        recent_.splice(recent_.begin(), recent_, known);
    else
        recent_.emplace_front(key, make(key, pass, target, layout));
    return recent_.front().second.map([](const std::unique_ptr<Pipeline>& made) { return made.get(); });
}

Pipelines::Made Pipelines::make(const Key& key, const EffectPass& pass, QRhiRenderTarget& target,
                                QRhiShaderResourceBindings& layout)
{
    if (const Result<> fits =
            isSoftware(rhi_) ? checkSizes(pass, rhi_.backend() == QRhi::Vulkan) : Result<>();
        !fits)
        return fail(fits.error());
    const ResolvedState& state = key.state;
    std::unique_ptr<Pipeline> pipeline(rhi_.newGraphicsPipeline());
    std::vector<QRhiShaderStage> stages{{QRhiShaderStage::Vertex, *key.vertex},
                                        {QRhiShaderStage::Fragment, *key.fragment}};
    if (key.geometry)
        stages.emplace_back(QRhiShaderStage::Geometry, *key.geometry);
    pipeline->setShaderStages(stages.begin(), stages.end());
    pipeline->setTopology(pass.drawsPoints ? Pipeline::Points : Pipeline::Triangles);
    pipeline->setVertexInputLayout(inputLayoutOf(pass.vertex.code));
    pipeline->setShaderResourceBindings(&layout);
    pipeline->setRenderPassDescriptor(key.renderPass);
    pipeline->setSampleCount(target.sampleCount());
    // Every back end draws with the bottom row first in memory, so that pixel positions, derivatives and
    // render textures agree. Where the API calls that upside down, it sees the winding reversed.
    pipeline->setFrontFace(rhi_.isYUpInFramebuffer() ? Pipeline::CW : Pipeline::CCW);
    pipeline->setCullMode(pick(cullModes, state, State::Cull));
    pipeline->setDepthTest(true);
    pipeline->setDepthOp(pick(comparisons, state, State::ZTest));
    pipeline->setDepthWrite(state.number(State::ZWrite) != 0);
    pipeline->setSlopeScaledDepthBias(state.number(State::OffsetFactor));
    pipeline->setDepthBias(int(state.number(State::OffsetUnits)));
    pipeline->setTargetBlends({blendOf(state)});
    applyStencil(*pipeline, state);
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
