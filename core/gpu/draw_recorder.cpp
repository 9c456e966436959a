#include "core/gpu/draw_recorder.h"

namespace shaderpot {

using Binding = QRhiShaderResourceBinding;

namespace {

/// In the order of lang::Stage.
constexpr Binding::StageFlag stageFlags[lang::stageCount] = {Binding::VertexStage, Binding::FragmentStage,
                                                             Binding::GeometryStage};

} // namespace

void DrawRecorder::beginFrame()
{
    usedSlots_ = 0;
    assets_.dropUnused();
    pipelines_.trim();
}

QRhiTexture* DrawRecorder::textureOf(const TextureSource& source, const Recording& recording,
                                     QRhiResourceUpdateBatch& updates)
{
    if (const auto* image = std::get_if<ImageTexture>(&source))
        return assets_.texture(*image, updates);
    if (const auto* cubemap = std::get_if<CubemapTexture>(&source))
        return assets_.texture(*cubemap, updates);
    const std::unique_ptr<RenderTexture>& drawn = recording.textures[std::get<TextureId>(source)];
    return drawn ? drawn->texture.get() : nullptr;
}

bool DrawRecorder::bind(Slot& slot, const Draw& draw, const Recording& recording,
                        QRhiResourceUpdateBatch& updates)
{
    std::vector<Binding> bindings;
    std::vector<std::pair<int, quint64>> resources;
    for (const TextureInput& input : draw.textures) {
        QRhiTexture* texture = textureOf(input.source, recording, updates);
        if (!texture)
            return false;
        QRhiSampler* sampler = assets_.sampler(input.sampler);
        bindings.push_back(
            Binding::sampledTexture(input.binding, stageFlags[int(input.stage)], texture, sampler));
        resources.emplace_back(input.binding, texture->globalResourceId());
        resources.emplace_back(input.binding, sampler->globalResourceId());
    }
    for (int stage = 0; stage < lang::stageCount; ++stage) {
        const int bytes = int(draw.uniforms[stage].size() * sizeof(glm::vec4));
        if (bytes == 0)
            continue;
        std::unique_ptr<QRhiBuffer>& buffer = slot.uniformBuffers[stage];
        if (!buffer || int(buffer->size()) < bytes) {
            buffer.reset(rhi_.newBuffer(QRhiBuffer::Dynamic, QRhiBuffer::UniformBuffer, bytes));
            buffer->create();
        }
        updates.updateDynamicBuffer(buffer.get(), 0, bytes, draw.uniforms[stage].data());
        const int binding = draw.stages[stage]->code.uniformBinding;
        bindings.push_back(Binding::uniformBuffer(binding, stageFlags[stage], buffer.get()));
        resources.emplace_back(binding, buffer->globalResourceId());
    }

    if (slot.bindings && resources == slot.boundResources)
        return true;
    slot.boundResources = std::move(resources);
    slot.bindings.reset(rhi_.newShaderResourceBindings());
    slot.bindings->setBindings(bindings.begin(), bindings.end());
    return slot.bindings->create();
}

Result<DrawRecorder::PreparedDraw> DrawRecorder::prepare(const Draw& draw, const Recording& recording,
                                                         QRhiRenderTarget& target,
                                                         QRhiResourceUpdateBatch& updates)
{
    if (usedSlots_ == slots_.size())
        slots_.emplace_back();
    Slot& slot = slots_[usedSlots_++];
    const GpuMesh* mesh = assets_.mesh(draw.mesh, updates);
    if (!mesh || !bind(slot, draw, recording, updates))
        return fail(
            QObject::tr("the graphics driver has no room for the mesh or a texture; use a smaller one"));
    return pipelines_.get(draw, target, *slot.bindings).map([&](QRhiGraphicsPipeline* pipeline) {
        return PreparedDraw{&draw, pipeline, slot.bindings.get(), mesh};
    });
}

void DrawRecorder::recordDraw(QRhiCommandBuffer& commands, const PreparedDraw& prepared, QSize targetSize)
{
    const auto& [draw, pipeline, bindings, mesh] = prepared;
    commands.setGraphicsPipeline(pipeline);
    commands.setViewport({0, 0, float(targetSize.width()), float(targetSize.height())});
    commands.setShaderResources(bindings);
    if (pipeline->hasStencilTest())
        commands.setStencilRef(draw->stencilReference);
    const QRhiCommandBuffer::VertexInput input(mesh->vertices.get(), 0);
    commands.setVertexInput(0, 1, &input, mesh->indices.get(), 0, QRhiCommandBuffer::IndexUInt32);
    commands.drawIndexed(draw->indices.count, 1, draw->indices.first);
}

Result<> DrawRecorder::record(const Recording& recording, QRhiRenderTarget& target, glm::vec4 clearColor,
                              std::span<const Draw> draws)
{
    // Nothing can be uploaded inside a render pass, so all the draws are prepared first.
    QRhiResourceUpdateBatch* updates = rhi_.nextResourceUpdateBatch();
    std::vector<PreparedDraw> ready;
    Result<> result;
    for (const Draw& draw : draws) {
        if (const Result<PreparedDraw> prepared = prepare(draw, recording, target, *updates))
            ready.push_back(*prepared);
        else
            result = fail(prepared.error());
    }

    const QColor color = QColor::fromRgbF(clearColor.r, clearColor.g, clearColor.b, clearColor.a);
    recording.commands.beginPass(&target, color, {1, 0}, updates);
    for (const PreparedDraw& prepared : ready)
        recordDraw(recording.commands, prepared, target.pixelSize());
    recording.commands.endPass();
    return result;
}

} // namespace shaderpot
