#include "core/plan/frame_planner.h"

#include "core/plan/dependencies.h"
#include "core/plan/live_reflection.h"
#include "core/plan/picture_filter.h"
#include "core/plan/screen_effect.h"
#include "core/plan/shadows.h"
#include "core/plan/value_probe.h"

namespace shaderpot {

namespace {

/// A picture that cannot be drawn in tiles would take too much memory if it were multisampled beyond this.
constexpr int maxAntialiasedSide = 4096;

bool anyEffectIn(const Scene& scene, const auto& predicate)
{
    const auto isUsedBy = [&](const SceneObject& object) {
        return std::ranges::any_of(object.materials,
                                   [&](const auto& material) { return predicate(*material->effect); });
    };
    return (scene.screenEffect && predicate(*scene.screenEffect->material.effect)) ||
           std::ranges::any_of(scene.objects, isUsedBy);
}

bool isReplacedByScreenEffect(const Scene& scene)
{
    return scene.screenEffect && scene.screenEffect->material.effect->conventions.replacesScene;
}

TargetFormat cameraFormatFor(const Scene& scene, const FrameOutput& output, const DeviceTraits& device)
{
    const bool needsRange = scene.colorSpace == ColorSpace::Linear || scene.mapsTones || output.keepsRange;
    const bool isTooLarge =
        std::max(output.size.width(), output.size.height()) > maxAntialiasedSide && readsScreen(scene);
    const bool isAntialiased =
        output.isAntialiased && device.hasMultisampling && !isTooLarge && !isReplacedByScreenEffect(scene);
    return {.pixels = needsRange ? PixelFormat::Halves : PixelFormat::Bytes,
            .samples = isAntialiased ? antialiasingSamples : 1,
            .hasDepthBuffer = true};
}

/// Unity's pipeline, in order. Returns the finished picture, before tone mapping.
TextureId planScene(PlanBuilder& builder, const CameraView& camera, TargetFormat format, ValueProbe& probe)
{
    const Scene& scene = camera.scene();
    if (scene.screenEffect && isReplacedByScreenEffect(scene))
        return planEffectAlone(builder, camera, *scene.screenEffect, format, probe);

    const std::vector<DrawItem> items = drawItemsOf(scene, &SceneObject::isSeenByCamera);
    DrawnInputs inputs;
    // The shadows come first, because the objects in the reflection receive them too.
    planShadows(builder, scene, inputs);
    planLiveReflection(builder, scene, items, format, inputs);
    const CameraPicture seen = planCameraPicture(builder, camera, items, format, std::move(inputs), &probe);
    return scene.screenEffect ? planScreenEffect(builder, camera, *scene.screenEffect, seen, probe)
                              : seen.picture;
}

/// Plans one scene of the frame, and the pass that encodes its picture into the texture `into`.
void planPicture(PlanBuilder& builder, const Scene& scene, const FrameOutput& output,
                 const FrameInspection& inspection, const PlanTarget& target, TextureId into)
{
    const CameraView camera(scene, scene.camera, output.size, target.tile);
    ValueProbe probe(builder, inspection, camera.tileSize());
    const TextureId picture =
        planScene(builder, camera, cameraFormatFor(scene, output, builder.device), probe);
    const std::optional<TextureId> overlay = probe.finish();

    const bool isStretched = builder.pacing.coarseness > 1;
    std::vector<Draw> draws{
        filterDraw(builder, {.shader = output.keepsRange ? "FloatBytes" : "Output",
                             .picture = {picture, isStretched ? bilinearSampler : pointSampler},
                             .argument = {target.isTopRowFirst, scene.mapsTones, 0, 0},
                             .space = scene.colorSpace})};
    if (overlay)
        draws.push_back(
            filterDraw(builder, {"Overlay", {*overlay, pointSampler}, glm::vec4(target.isTopRowFirst)}));
    builder.plan.steps.emplace_back(RenderPass{{into}, opaqueBlack, std::move(draws)});
}

/// Both sides are kept, so that moving the divider draws neither again, and an edit only the current one.
void planComparison(PlanBuilder& builder, const ComposedFrame& frame, const Scene& frozenScene,
                    const PlanTarget& target)
{
    const auto planSide = [&](std::string_view name, const Scene& scene, const FrameInspection& inspection) {
        const TextureId side = builder.addTexture({.name = name, .layout = {target.size}, .isKept = true});
        planPicture(builder, scene, frame.output, inspection, {target.size, target.tile}, side);
        return DrawnTexture{side, pointSampler};
    };
    const DrawnTexture frozen = planSide("frozen side", frozenScene, {});
    const DrawnTexture current = planSide("current side", frame.scene, frame.inspection);
    const Comparing& comparing = frame.inspection.comparing;
    addFilterPass(builder, {outputTexture},
                  {.shader = "Compare",
                   .picture = current,
                   .argument = {target.isTopRowFirst, comparing.divider, comparing.differenceGain, 0},
                   .secondPicture = frozen});
}

} // namespace

FramePlan planFrame(const ComposedFrame& frame, const PlanTarget& target, const DeviceTraits& device,
                    BuiltInAssets& builtIns)
{
    PlanBuilder builder{builtIns, device, frame.pacing, {.pictureSize = frame.output.size}};
    builder.addTexture({"output", {target.size}}); // The first texture is outputTexture.
    if (frame.frozenScene)
        planComparison(builder, frame, *frame.frozenScene, target);
    else
        planPicture(builder, frame.scene, frame.output, frame.inspection, target, outputTexture);
    dropUnreadSteps(builder.plan);
    return std::move(builder.plan);
}

bool readsScreen(const Scene& scene)
{
    return scene.screenEffect ? !isReplacedByScreenEffect(scene) : anyEffectIn(scene, readsCameraTextures);
}

bool isInspected(const ComposedFrame& frame)
{
    const auto hasProbe = [](const Effect& effect) { return effect.probed() != nullptr; };
    return frame.frozenScene || frame.inspection.pin ||
           (frame.inspection.probe && anyEffectIn(frame.scene, hasProbe));
}

} // namespace shaderpot
