#include "core/plan/draw_planner.h"

#include "core/lang/compiled/loop_budget.h"
#include "core/plan/light_uniforms.h"

namespace shaderpot {

using Use = EffectPass::Use;

namespace {

/// The uniforms that Unity derives from a texture's name: `_TexelSize`, `_HDR` and `_ST`.
class TextureUniforms {
public:
    TextureUniforms(const SceneMaterial& material, const DrawnInputs& drawn, const PlanBuilder& builder)
        : material_(material), drawn_(drawn), builder_(builder)
    {
    }

    void noteSampled(std::string_view texture, QSize size) { sampled_.emplace_back(texture, size); }

    std::optional<glm::vec4> find(const std::string& name) const
    {
        const auto sizeOfStem = [&](std::string_view suffix) {
            return name.ends_with(suffix) ? sizeOf(name.substr(0, name.size() - suffix.size()))
                                          : std::nullopt;
        };
        if (const std::optional<QSize> size = sizeOfStem("_TexelSize"))
            return texelSizeOf(*size);
        if (sizeOfStem("_HDR"))
            return noHdrDecoding;
        if (sizeOfStem("_ST"))
            return numbersOf(material_.values, name, defaultTilingAndOffset);
        return std::nullopt;
    }

private:
    /// Empty if there is no such texture. A pass may ask for the size of one that it never samples.
    std::optional<QSize> sizeOf(const std::string& texture) const
    {
        for (const auto& [name, size] : sampled_) {
            if (name == texture)
                return size;
        }
        if (const auto drawn = drawn_.byName.find(texture); drawn != drawn_.byName.end())
            return builder_.layoutOf(drawn->second.texture).size;
        const shaderlab::Property* property = material_.effect->property(texture);
        if (!property || !property->isTexture())
            return std::nullopt;
        const auto image = material_.images.textures.find(texture);
        return image == material_.images.textures.end() ? QSize(1, 1) : image->second->front().size();
    }

    const SceneMaterial& material_;
    const DrawnInputs& drawn_;
    const PlanBuilder& builder_;
    std::vector<std::pair<std::string_view, QSize>> sampled_;
};

} // namespace

Draw drawOfPass(const std::shared_ptr<const Effect>& effect, const EffectPass& pass,
                const shaderlab::ResolvedState& state, const UniformWriter& write)
{
    Draw draw{.state = PipelineState::of(state),
              .stencilReference = state.choice(shaderlab::State::StencilRef, 255)};
    for (int index = 0; index < lang::stageCount; ++index) {
        const EffectStage* stage = pass.stages()[index];
        if (!stage->shader)
            continue;
        draw.stages[index] = {effect, stage};
        std::vector<glm::vec4>& block = draw.uniforms[index];
        block.assign(stage->code.uniformBytes / sizeof(glm::vec4), glm::vec4(0));
        for (const lang::UniformSlot& slot : stage->code.uniforms)
            write(std::span(block).subspan(slot.offset / sizeof(glm::vec4), slot.rows), slot.name);
    }
    return draw;
}

void setLoopBudget(Draw& draw, int rounds)
{
    for (const char* uniform : lang::loopUniforms)
        draw.setUniform(uniform, glm::vec4(rounds, 0, 1, 0));
}

DrawPlanner::DrawPlanner(PlanBuilder& builder, const SceneView& sceneView, int samples)
    : builder_(builder), sceneView_(sceneView), samples_(samples)
{
    setViewUniforms(viewUniforms_, sceneView.view);
    setTileUniforms(viewUniforms_, sceneView.view.size, sceneView.view.tile, builder.device);
    for (const PointLight& light : sceneView.scene.lights.pointLights) {
        if (light.kind == PointLight::Kind::PerPixel)
            setAddedLightUniforms(addedLights_.emplace_back(), light, sceneView.scene.colorSpace);
    }
}

void DrawPlanner::addItem(std::vector<Draw>& draws, const DrawItem& item, Use use, const DrawnInputs& inputs)
{
    for (const EffectPass& pass : item.passes())
        addPass(draws, item, pass, use, inputs);
}

void DrawPlanner::addPass(std::vector<Draw>& draws, const DrawItem& item, const EffectPass& pass, Use use,
                          const DrawnInputs& inputs)
{
    if (skips(pass))
        return;
    if (pass.use == use) {
        draws.push_back(drawOf(item, pass, inputs, nullptr));
    } else if (pass.use == Use::ForwardAdd && use == Use::Forward) {
        for (const UniformValues& light : addedLights_)
            draws.push_back(drawOf(item, pass, inputs, &light));
    }
}

const UniformValues& DrawPlanner::uniformsOf(const SceneMaterial& material)
{
    const auto [entry, isNew] = materialUniforms_.try_emplace(&material);
    if (isNew) {
        setVertexLightUniforms(entry->second, sceneView_.scene, *material.effect);
        setMaterialUniforms(entry->second, material, sceneView_.scene.colorSpace);
    }
    return entry->second;
}

Draw DrawPlanner::drawOf(const DrawItem& item, const EffectPass& pass, const DrawnInputs& inputs,
                         const UniformValues* addedLight)
{
    const SceneMaterial& material = *item.material;

    std::vector<TextureInput> textures;
    TextureUniforms textureUniforms(material, inputs, builder_);
    for (int stage = 0; stage < lang::stageCount; ++stage) {
        for (const lang::TextureSlot& slot : pass.stages()[stage]->code.textures) {
            ChosenTexture chosen =
                chooseTexture(slot, material, item.object->isSky, inputs, sceneView_.scene, builder_);
            textureUniforms.noteSampled(slot.name, chosen.size);
            textures.push_back({lang::Stage(stage), slot.binding, std::move(chosen.source), chosen.sampler});
        }
    }

    // The most specific source of a uniform wins. One that has no source stays zero, as it does in Unity.
    const UniformValues& materialUniforms = uniformsOf(material);
    const auto writeUniform = [&](std::span<glm::vec4> rows, const std::string& name) {
        if (const std::optional<glm::vec4> value = textureUniforms.find(name))
            rows.front() = *value;
        else if ((addedLight && addedLight->copyTo(rows, name)) || materialUniforms.copyTo(rows, name))
            return;
        else if (const auto matrix = objectMatrix(name, sceneView_.view, item.object->transform))
            copyRows(rows, *matrix);
        else if (!viewUniforms_.copyTo(rows, name))
            sceneView_.sceneUniforms.copyTo(rows, name);
    };
    const shaderlab::ResolvedState state(
        pass.state, [&](const std::string& name) { return numberOf(material.values, item.effect(), name); });

    Draw draw = drawOfPass(material.effect, pass, state, std::cref(writeUniform));
    draw.mesh = item.object->mesh;
    draw.indices = item.indices;
    draw.textures = std::move(textures);
    if (state.number(shaderlab::State::AlphaToMask) != 0)
        draw.setUniform(lang::alphaToMaskUniform, glm::vec4(samples_));
    if (pass.hasLoops()) {
        const FramePacing& pacing = builder_.pacing;
        setLoopBudget(draw, pacing.loopBudget);
        draw.loopTrial = {pacing.loopBudget, pacing.triesEveryPixel, pacing.isImpatient, pass.marker};
    }
    return draw;
}

} // namespace shaderpot
