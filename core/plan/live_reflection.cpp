#include "core/plan/live_reflection.h"

#include "core/assets/cubemap/lighting.h"
#include "core/plan/camera_picture.h"
#include "core/plan/picture_filter.h"

#include <QObject>

namespace shaderpot {

namespace {

constexpr QSize faceSize(reflectionSide, reflectionSide);
constexpr int faceCount = 6;

struct WantedCubemaps {
    bool any = false;
    bool glossy = false;
};

/// Every cubemap for which a material has no image of its own shows the reflection.
WantedCubemaps cubemapsWantedBy(std::span<const DrawItem> items)
{
    WantedCubemaps wanted;
    for (const DrawItem& item : items) {
        if (item.object->isSky)
            continue;
        for (const EffectPass& pass : item.passes()) {
            for (const EffectStage* stage : pass.stages()) {
                for (const lang::TextureSlot& slot : stage->code.textures) {
                    const bool showsReflection = slot.shape == lang::TextureShape::Cube &&
                                                 !item.material->images.cubemaps.contains(slot.name);
                    wanted.any |= showsReflection;
                    wanted.glossy |= showsReflection && isGlossyReflection(slot.name);
                }
            }
        }
    }
    return wanted;
}

TextureId addCubemap(PlanBuilder& builder, std::string_view name, PixelFormat pixels)
{
    return builder.addTexture(
        {.name = name,
         .layout = {.size = faceSize, .format = {pixels}, .isCube = true},
         .isKept = true,
         .failure = QObject::tr("the graphics driver cannot draw into a cubemap; try the other back end")});
}

TextureId planFaces(PlanBuilder& builder, const Scene& scene, glm::vec3 position, TargetFormat format,
                    const DrawnInputs& inputs)
{
    const std::vector<DrawItem> items = drawItemsOf(scene, &SceneObject::isSeenInReflections);
    const TextureId cubemap = addCubemap(builder, "live reflection", format.pixels);
    for (int face = 0; face < faceCount; ++face) {
        const CameraView camera(scene, faceCamera(position, face), faceSize, {{0, 0}, faceSize});
        const TextureId picture = planCameraPicture(builder, camera, items, format, inputs, nullptr).picture;
        // The copy turns the picture over, because a cubemap's faces have their top row first.
        addFilterPass(builder, {cubemap, face}, {"Output", {picture, pointSampler}, {1, 0, 0, 0}});
    }
    builder.plan.steps.emplace_back(MipmapGeneration{cubemap});
    return cubemap;
}

/// Each mip level of the result is the reflection in a surface of that level's roughness.
TextureId planPrefiltering(PlanBuilder& builder, TextureId sharp, ColorSpace space)
{
    const TextureId glossy = addCubemap(builder, "glossy reflection", builder.layoutOf(sharp).format.pixels);
    for (int level = 0; level < mipmapCount(faceSize); ++level) {
        // A rougher level needs more samples, and can afford them, since it has fewer pixels.
        const int samples = level == 0 ? 1 : 2 * std::min(1 << 2 * level, 64);
        for (int face = 0; face < faceCount; ++face) {
            addFilterPass(builder, {glossy, face, level},
                          {.shader = "Prefilter",
                           .picture = {sharp, cubeSampler},
                           .argument = {roughnessOfMip(level), samples, reflectionSide, 0},
                           .space = space,
                           .transform = faceFrame(face)});
        }
    }
    return glossy;
}

} // namespace

void planLiveReflection(PlanBuilder& builder, const Scene& scene, std::span<const DrawItem> readers,
                        TargetFormat format, DrawnInputs& inputs)
{
    if (!scene.liveReflection)
        return;
    const WantedCubemaps wanted = cubemapsWantedBy(readers);
    if (!wanted.any)
        return;
    const TextureId sharp = planFaces(builder, scene, scene.liveReflection->position, format, inputs);
    inputs.reflection = sharp;
    if (wanted.glossy)
        inputs.glossyReflection = planPrefiltering(builder, sharp, scene.colorSpace);
}

} // namespace shaderpot
