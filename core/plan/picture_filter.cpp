#include "core/plan/picture_filter.h"

#include "core/assets/mesh/shapes.h"
#include "core/plan/draw_planner.h"

namespace shaderpot {

Draw filterDraw(PlanBuilder& builder, const PictureFilter& filter)
{
    UniformValues uniforms;
    setTileUniforms(uniforms, {1, 1}, {0, 0, 1, 1}, builder.device); // One tile is the whole target.
    uniforms.set("_Argument", filter.argument);
    uniforms.set("_Picture_TexelSize", texelSizeOf(builder.layoutOf(filter.picture.texture).size));
    uniforms.set("unity_ObjectToWorld", filter.transform);

    const std::shared_ptr<const Effect>& effect = builder.builtIns.effect(filter.shader, filter.space);
    const EffectPass& pass = effect->passes.front();
    Draw draw =
        drawOfPass(effect, pass, {pass.state, {}},
                   [&](std::span<glm::vec4> rows, const std::string& name) { uniforms.copyTo(rows, name); });
    draw.mesh = builder.builtIns.mesh(makeQuad);
    draw.indices = draw.mesh->allIndices();
    for (const lang::TextureSlot& slot : pass.fragment.code.textures) {
        const DrawnTexture& input = slot.name == "_Picture" ? filter.picture : filter.secondPicture;
        draw.textures.push_back({lang::Stage::Fragment, slot.binding, input.texture, input.sampler});
    }
    // Our own loops are known to end, so they need no trial, and the user's budget is not meant for them.
    setLoopBudget(draw, defaultLoopBudget);
    return draw;
}

void addFilterPass(PlanBuilder& builder, PassTarget target, const PictureFilter& filter)
{
    builder.plan.steps.emplace_back(RenderPass{target, opaqueBlack, {filterDraw(builder, filter)}});
}

TextureId addFilteredTexture(PlanBuilder& builder, TextureDescription target, const PictureFilter& filter)
{
    return builder.addPass(std::move(target), opaqueBlack, {filterDraw(builder, filter)});
}

} // namespace shaderpot
