#include "core/plan/screen_effect.h"

#include "core/assets/mesh/shapes.h"
#include "core/plan/picture_filter.h"
#include "core/plan/value_probe.h"

#include <QObject>

namespace shaderpot {

using Use = EffectPass::Use;

namespace {

/// The quad for a vertex function that passes its positions on as they are.
Mesh makeClipSpaceQuad()
{
    Mesh quad = makeBlitQuad();
    for (Vertex& corner : quad.vertices)
        corner.position = corner.position * 2.f - glm::vec3(1, 1, 0);
    return quad;
}

/// Appends the draw of one pass over the whole picture.
void addBlit(std::vector<Draw>& draws, PlanBuilder& builder, const CameraView& camera,
             const SceneMaterial& material, const EffectPass& pass, const DrawnInputs& inputs,
             ValueProbe& probe)
{
    const SceneObject quad{builder.builtIns.mesh(pass.takesClipPositions ? makeClipSpaceQuad : makeBlitQuad)};
    const DrawItem item{&quad, &material, quad.mesh->allIndices()};
    DrawPlanner(builder, camera.ofBlit()).addPass(draws, item, pass, Use::Forward, inputs);
    probe.notePass(camera.ofBlit(), item, pass, inputs);
}

} // namespace

TextureId planScreenEffect(PlanBuilder& builder, const CameraView& camera, const ScreenEffect& effect,
                           const CameraPicture& beneath, ValueProbe& probe)
{
    const TargetFormat format{.pixels = builder.layoutOf(beneath.picture).format.pixels,
                              .hasDepthBuffer = true};
    // The names under which one pipeline or another hands the picture to an image effect.
    std::vector<std::string> sourceNames{"_MainTex", "_BlitTexture", opaqueTextureNames[0],
                                         opaqueTextureNames[1]};
    TextureId picture = beneath.picture;
    int passCount = 0;
    for (const EffectPass& pass : effect.material.effect->passes) {
        if (pass.use == Use::Grab)
            sourceNames.push_back(pass.name);
        if (pass.use != Use::Forward)
            continue;
        if (const int number = passCount++; effect.pass != everyPassInTurn && effect.pass != number)
            continue;

        const DrawnTexture source{picture, bilinearSampler};
        DrawnInputs inputs{beneath.depthTextures};
        for (const std::string& name : sourceNames)
            inputs.byName[name] = source;
        // The pass may blend with the picture, or discard pixels, so it is drawn over a copy.
        std::vector<Draw> draws{filterDraw(builder, {"Copy", source})};
        addBlit(draws, builder, camera, effect.material, pass, inputs, probe);
        picture =
            builder.addPass({"screen effect", {camera.tileSize(), format}}, opaqueBlack, std::move(draws));
    }
    if (effect.pass >= passCount) {
        builder.plan.problem = {
            QObject::tr("there is no pass %1 to draw over the screen; the passes count from 0 to %2")
                .arg(effect.pass)
                .arg(passCount - 1)};
    }
    return picture;
}

TextureId planEffectAlone(PlanBuilder& builder, const CameraView& camera, const ScreenEffect& effect,
                          TargetFormat format, ValueProbe& probe)
{
    std::vector<Draw> draws;
    for (const EffectPass& pass : effect.material.effect->passes) {
        if (pass.use == Use::Forward)
            addBlit(draws, builder, camera, effect.material, pass, {}, probe);
    }
    return builder.addPass({"screen effect", {camera.tileSize(), format}}, opaqueBlack, std::move(draws));
}

} // namespace shaderpot
