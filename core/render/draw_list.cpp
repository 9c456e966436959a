#include "core/render/draw_list.h"

#include "core/base/ascii.h"

namespace shaderpot {

using Binding = QRhiShaderResourceBinding;

namespace {

/// Unity's built-in default textures; grey stands in for any other name, and for a missing Property.
QRgb defaultColor(const shaderlab::Property* property)
{
    static const std::map<std::string, QRgb> colors = {{"WHITE", qRgba(255, 255, 255, 255)},
                                                       {"BLACK", qRgba(0, 0, 0, 0)},
                                                       {"BUMP", qRgba(128, 128, 255, 255)},
                                                       {"RED", qRgba(255, 0, 0, 0)}};
    const auto found = colors.find(property ? ascii::upper(property->defaultTexture) : "");
    return found == colors.end() ? qRgba(128, 128, 128, 128) : found->second;
}

bool holdsColors(const shaderlab::Property* property)
{
    return !property || !(property->attribute("Normal") ||
                          ascii::isOneOfAnyCase(property->defaultTexture, {"bump", "linearGrey"}));
}

} // namespace

void DrawList::beginFrame()
{
    usedSlots_ = 0;
    assets_.dropUnused();
    pipelines_.trim();
}

BoundTexture DrawList::textureFor(const cg::TextureSlot& slot, const Drawable& drawable, const Frame& frame,
                                  QRhiResourceUpdateBatch& updates)
{
    if (const auto drawn = drawable.renderTextures.find(slot.name); drawn != drawable.renderTextures.end())
        return drawn->second;
    const shaderlab::Property* property = drawable.effect->property(slot.name);
    const bool isLinear = frame.scene.colorSpace == ColorSpace::Linear;
    TexelMeaning meaning{!holdsColors(property) ? TexelMeaning::AsStored
                         : isLinear             ? TexelMeaning::Linear
                                                : TexelMeaning::Gamma};
    const SceneAssets& loaded = frame.assets;
    const bool isUsers = drawable.effect == frame.effect.get();
    if (slot.shape == cg::TextureShape::Cube) {
        const auto own = isUsers ? loaded.cubemaps.find(slot.name) : loaded.cubemaps.end();
        const bool isGlossy = isGlossyProbe(slot.name) && loaded.glossyEnvironment;
        const auto& cubemap = own != loaded.cubemaps.end() ? own->second
                              : isGlossy                   ? loaded.glossyEnvironment
                                                           : loaded.environment;
        if (cubemap == loaded.environment || cubemap == loaded.glossyEnvironment)
            meaning.exposure = frame.scene.exposure;
        return {assets_.cubemap(cubemap, meaning, updates), assets_.clamping()};
    }
    const bool isVolume = slot.shape == cg::TextureShape::Volume;
    if (const auto own = loaded.textures.find(slot.name);
        isUsers && !isVolume && own != loaded.textures.end())
        return {assets_.texture(own->second, meaning, updates), assets_.repeating()};
    return {assets_.plain(defaultColor(property), isVolume, meaning, updates), assets_.repeating()};
}

bool DrawList::bind(Slot& slot, const EffectPass& pass, const Drawable& drawable, const Frame& frame,
                    Uniforms& uniforms, QRhiResourceUpdateBatch& updates)
{
    std::vector<Binding> bindings;
    std::vector<std::pair<int, quint64>> resources;
    const std::pair<const cg::StageCode*, Binding::StageFlag> stages[] = {
        {&pass.vertex.code, Binding::VertexStage}, {&pass.fragment.code, Binding::FragmentStage}};
    // A stage may read the size of a texture that only the other samples, or that neither does.
    const auto describe = [&](const std::string& name, QSize pixels) {
        const glm::vec2 size(pixels.width(), pixels.height());
        uniforms.set(name + "_TexelSize", glm::vec4(1.f / size, size));
        uniforms.set(name + "_HDR", glm::vec4(1, 1, 0, 0));
        uniforms.set(name + "_ST", numbersOf(drawable.material, name + "_ST", defaultTilingAndOffset));
    };
    for (const shaderlab::Property& property : drawable.effect->properties) {
        const auto image = frame.assets.textures.find(property.name);
        if (property.isTexture())
            describe(property.name,
                     image == frame.assets.textures.end() ? QSize(1, 1) : image->second->front().size());
    }
    for (const auto& [code, stage] : stages) {
        for (const cg::TextureSlot& texture : code->textures) {
            const BoundTexture bound = textureFor(texture, drawable, frame, updates);
            if (!bound.texture)
                return false;
            describe(texture.name, bound.texture->pixelSize());
            bindings.push_back(Binding::sampledTexture(texture.binding, stage, bound.texture, bound.sampler));
            resources.emplace_back(texture.binding, bound.texture->globalResourceId());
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

Result<> DrawList::draw(QRhiCommandBuffer& commands, const Pass& pass, const Frame& frame,
                        const Uniforms& sceneUniforms, std::span<const Drawable> drawables)
{
    Result<> result;
    QRhiResourceUpdateBatch& updates = *rhi_.nextResourceUpdateBatch();
    Uniforms viewUniforms(&sceneUniforms);
    setViewUniforms(viewUniforms, pass.view, rhi_.isClipDepthZeroToOne());
    std::vector<const Slot*> ready;
    for (const Drawable& drawable : drawables) {
        Uniforms uniforms(&viewUniforms);
        setObjectUniforms(uniforms, pass.view, drawable.transform);
        setMaterialUniforms(uniforms, *drawable.effect, drawable.material, frame.scene.colorSpace);
        const auto propertyValue = [&](const std::string& name) {
            return numberOf(drawable.material, *drawable.effect, name);
        };
        for (const EffectPass& effectPass : drawable.effect->passes) {
            if (effectPass.use != pass.use || (drawable.onlyPass && drawable.onlyPass != &effectPass))
                continue;
            Slot& slot = usedSlots_++ < slots_.size() ? slots_[usedSlots_ - 1] : slots_.emplace_back();
            slot.mesh = &assets_.mesh(drawable.mesh, updates);
            if (!slot.mesh->vertices || !slot.mesh->indices ||
                !bind(slot, effectPass, drawable, frame, uniforms, updates)) {
                result = fail(QObject::tr(
                    "the graphics driver has no room for the mesh or a texture; use a smaller one"));
                continue;
            }
            const shaderlab::ResolvedState state(effectPass.state, propertyValue);
            slot.stencilReference = state.choice(shaderlab::State::StencilRef, 255);
            slot.pipeline = pipelines_.get(effectPass, state, *pass.target, *slot.bindings);
            if (slot.pipeline)
                ready.push_back(&slot);
            else
                result = fail(QObject::tr(
                    "the graphics driver refused this shader; simplify it, or try the other back end"));
        }
    }

    const QSize size = pass.target->pixelSize();
    commands.beginPass(pass.target, pass.clearColor, {1, 0}, &updates);
    for (const Slot* slot : ready) {
        commands.setGraphicsPipeline(slot->pipeline);
        commands.setViewport({0, 0, float(size.width()), float(size.height())});
        commands.setShaderResources(slot->bindings.get());
        if (slot->pipeline->hasStencilTest())
            commands.setStencilRef(slot->stencilReference);
        const QRhiCommandBuffer::VertexInput input(slot->mesh->vertices.get(), 0);
        commands.setVertexInput(0, 1, &input, slot->mesh->indices.get(), 0, QRhiCommandBuffer::IndexUInt32);
        commands.drawIndexed(slot->mesh->indexCount);
    }
    commands.endPass();
    return result;
}

Result<> DrawList::cover(QRhiCommandBuffer& commands, QRhiRenderTarget& target, const Frame& frame,
                         const Drawable& quad)
{
    const View whole{.size = target.pixelSize(), .tile = {{0, 0}, target.pixelSize()}};
    return draw(commands, {&target, whole, Qt::black}, frame, Uniforms(), {&quad, 1});
}

} // namespace shaderpot
