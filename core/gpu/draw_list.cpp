#include "core/gpu/draw_list.h"

#include "core/gpu/bound_textures.h"
#include "core/gpu/light_uniforms.h"
#include "core/scene/look.h"

namespace shaderpot {

using Binding = QRhiShaderResourceBinding;

namespace {

shaderlab::ResolvedState stateOf(const EffectPass& pass, const Drawable& drawable)
{
    return {pass.state,
            [&](const std::string& name) { return numberOf(drawable.material, *drawable.effect, name); }};
}

} // namespace

void DrawList::beginFrame()
{
    usedSlots_ = 0;
    assets_.dropUnused();
    pipelines_.trim();
    loops_.beginFrame();
}

bool DrawList::bind(Slot& slot, const EffectPass& pass, const Drawable& drawable, const Frame& frame,
                    Uniforms& uniforms, QRhiResourceUpdateBatch& updates)
{
    std::vector<Binding> bindings;
    std::vector<std::pair<int, quint64>> resources;
    const std::pair<const lang::StageCode*, Binding::StageFlag> stages[] = {
        {&pass.vertex.code, Binding::VertexStage},
        {&pass.fragment.code, Binding::FragmentStage},
        {&pass.geometry.code, Binding::GeometryStage}};
    // A stage may read the size of a texture that only the other samples, or that neither does.
    const auto describe = [&](const std::string& name, QSize pixels) {
        const glm::vec2 size(pixels.width(), pixels.height());
        uniforms.set(name + "_TexelSize", glm::vec4(1.f / size, size));
        uniforms.set(name + "_HDR", glm::vec4(1, 1, 0, 0));
        uniforms.set(name + "_ST", numbersOf(drawable.material, name + "_ST", defaultTilingAndOffset));
    };
    for (const shaderlab::Property& property : drawable.effect->properties) {
        const auto image = frame.content.assets.images.textures.find(property.name);
        if (property.isTexture())
            describe(property.name, image == frame.content.assets.images.textures.end()
                                        ? QSize(1, 1)
                                        : image->second->front().size());
    }
    for (const auto& [name, drawn] : drawable.renderTextures)
        describe(name, drawn.texture->pixelSize());
    for (const auto& [code, stage] : stages) {
        for (const lang::TextureSlot& texture : code->textures) {
            const BoundTexture bound = textureFor(texture, drawable, frame, assets_, updates);
            if (!bound.texture)
                return false;
            describe(texture.name, bound.texture->pixelSize());
            bindings.push_back(Binding::sampledTexture(texture.binding, stage, bound.texture, bound.sampler));
            resources.emplace_back(texture.binding, bound.texture->globalResourceId());
            resources.emplace_back(texture.binding, bound.sampler->globalResourceId());
        }
    }
    for (const auto& [code, stage] : stages) {
        if (code->uniformBytes == 0)
            continue;
        std::unique_ptr<QRhiBuffer>& buffer = slot.uniformBuffers[code->uniformBinding];
        if (!buffer || int(buffer->size()) < code->uniformBytes) {
            buffer.reset(rhi_.newBuffer(QRhiBuffer::Dynamic, QRhiBuffer::UniformBuffer, code->uniformBytes));
            buffer->create();
        }
        updates.updateDynamicBuffer(buffer.get(), 0, code->uniformBytes, uniforms.block(*code).data());
        bindings.push_back(Binding::uniformBuffer(code->uniformBinding, stage, buffer.get()));
        resources.emplace_back(code->uniformBinding, buffer->globalResourceId());
    }
    if (slot.bindings && resources == slot.boundResources)
        return true;
    slot.boundResources = std::move(resources);
    slot.bindings.reset(rhi_.newShaderResourceBindings());
    slot.bindings->setBindings(bindings.begin(), bindings.end());
    return slot.bindings->create();
}

void DrawList::tryLoops(Batch& batch, const Drawable& drawable, const EffectPass& pass, Uniforms& uniforms)
{
    const int indexCount = assets_.mesh(drawable.mesh, *batch.updates).indexCount;
    const auto drawTrial = [&](const EffectPass& tried, QRhiRenderTarget& target, int indices) {
        // The uploads that are waiting may be of what this reads.
        Batch trial{batch.commands,
                    {&target, {}, batch.pass.view, Qt::transparent},
                    batch.frame,
                    std::exchange(batch.updates, rhi_.nextResourceUpdateBatch())};
        prepare(trial, drawable, tried, uniforms);
        for (Slot* slot : trial.ready)
            slot->indexCount = indices;
        record(trial);
    };
    loops_.run(batch.commands,
               {pass, stateOf(pass, drawable), batch.frame, batch.pass.format, batch.pass.target->pixelSize(),
                indexCount, drawTrial},
               uniforms);
}

void DrawList::add(Batch& batch, const Drawable& drawable, const EffectPass& pass, Uniforms& uniforms)
{
    if (pass.hasLoops())
        tryLoops(batch, drawable, pass, uniforms);
    if (loops_.isTooSlow())
        batch.result = fail(QObject::tr("this shader is too slow to draw at this size"));
    else
        prepare(batch, drawable, pass, uniforms);
}

void DrawList::prepare(Batch& batch, const Drawable& drawable, const EffectPass& pass, Uniforms& uniforms)
{
    QRhiRenderTarget& target = *batch.pass.target;
    const shaderlab::ResolvedState state = stateOf(pass, drawable);
    uniforms.set(lang::alphaToMaskUniform,
                 glm::vec4(state.number(shaderlab::State::AlphaToMask) != 0 ? target.sampleCount() : 0));

    Slot& slot = usedSlots_++ < slots_.size() ? slots_[usedSlots_ - 1] : slots_.emplace_back();
    slot.mesh = &assets_.mesh(drawable.mesh, *batch.updates);
    slot.indexCount = slot.mesh->indexCount;
    if (!slot.mesh->vertices || !slot.mesh->indices ||
        !bind(slot, pass, drawable, batch.frame, uniforms, *batch.updates)) {
        batch.result =
            fail(QObject::tr("the graphics driver has no room for the mesh or a texture; use a smaller one"));
        return;
    }
    slot.stencilReference = state.choice(shaderlab::State::StencilRef, 255);
    const Result<QRhiGraphicsPipeline*> pipeline = pipelines_.get(pass, state, target, *slot.bindings);
    slot.pipeline = pipeline.value_or(nullptr);
    if (pipeline)
        batch.ready.push_back(&slot);
    else
        batch.result = fail(pipeline.error());
}

void DrawList::add(Batch& batch, const Drawable& drawable, const Uniforms& viewUniforms)
{
    const SceneSettings& scene = batch.frame.content.settings;
    const Effect& effect = *drawable.effect;
    Uniforms uniforms(&viewUniforms);
    setObjectUniforms(uniforms, batch.pass.view, drawable.transform);
    setVertexLightUniforms(uniforms, scene, effect);
    setMaterialUniforms(uniforms, effect, drawable.material, colorSpaceOf(effect, scene.colorSpace));

    for (size_t index = drawable.firstPass; index < std::min(drawable.endPass, effect.passes.size());
         ++index) {
        const EffectPass& pass = drawable.substitute ? *drawable.substitute : effect.passes[index];
        if (effect.passes[index].isSkippedOnMesh && !batch.pass.view.isBlit)
            continue;
        if (pass.use == batch.pass.use)
            add(batch, drawable, pass, uniforms);
        if (pass.use != EffectPass::Use::ForwardAdd || batch.pass.use != EffectPass::Use::Forward)
            continue;
        for (const PointLight& light : scene.pointLights) {
            if (light.kind != PointLight::Kind::PerPixel)
                continue;
            Uniforms lit(&uniforms);
            setAddedLightUniforms(lit, light, scene.colorSpace);
            add(batch, drawable, pass, lit);
        }
    }
}

Result<> DrawList::draw(QRhiCommandBuffer& commands, const Pass& pass, const Frame& frame,
                        const Uniforms& sceneUniforms, std::span<const Drawable> drawables)
{
    Batch batch{commands, pass, frame, rhi_.nextResourceUpdateBatch()};
    Uniforms viewUniforms(&sceneUniforms);
    setViewUniforms(viewUniforms, pass.view, rhi_.isClipDepthZeroToOne());
    for (const Drawable& drawable : drawables)
        add(batch, drawable, viewUniforms);

    record(batch);
    return batch.result;
}

void DrawList::record(const Batch& batch)
{
    QRhiCommandBuffer& commands = batch.commands;
    const QSize size = batch.pass.target->pixelSize();
    commands.beginPass(batch.pass.target, batch.pass.clearColor, {1, 0}, batch.updates);
    for (const Slot* slot : batch.ready) {
        commands.setGraphicsPipeline(slot->pipeline);
        commands.setViewport({0, 0, float(size.width()), float(size.height())});
        commands.setShaderResources(slot->bindings.get());
        if (slot->pipeline->hasStencilTest())
            commands.setStencilRef(slot->stencilReference);
        const QRhiCommandBuffer::VertexInput input(slot->mesh->vertices.get(), 0);
        commands.setVertexInput(0, 1, &input, slot->mesh->indices.get(), 0, QRhiCommandBuffer::IndexUInt32);
        commands.drawIndexed(slot->indexCount);
    }
    commands.endPass();
}

Result<> DrawList::cover(QRhiCommandBuffer& commands, QRhiRenderTarget& target, const Frame& frame,
                         const Drawable& quad, const Drawable* over)
{
    const View whole{.size = target.pixelSize(), .tile = {{0, 0}, target.pixelSize()}};
    return draw(commands, {&target, {}, whole, Qt::black}, frame, Uniforms(),
                over ? std::vector{quad, *over} : std::vector{quad});
}

} // namespace shaderpot
