#include "core/plan/shadows.h"

#include "core/plan/picture_filter.h"

#include <QObject>
#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_transform.hpp>

namespace shaderpot {

namespace {

constexpr const char* momentsUniform = "shaderpot_ShadowMoments";
/// Depth is warped by two exponentials. The first is as steep as a float allows once it is squared, which
/// stops light from leaking between casters. The second shapes the soft edge.
constexpr glm::vec4 exponents(76, -16, 0, 0);

/// The light's orthographic view of the shadow volume.
View lightViewOf(const Scene& scene)
{
    const auto [radius, side] = scene.shadows;
    const Camera light{.position = glm::normalize(scene.lights.direction) * radius};
    return {.worldToView = light.view(),
            .projection = glm::orthoRH_NO(-radius, radius, -radius, radius, 0.f, 2 * radius),
            .size = {side, side},
            .tile = {0, 0, side, side}};
}

glm::mat4 worldToShadow(const View& light)
{
    const glm::mat4 toTexture = glm::scale(glm::translate(glm::mat4(1), glm::vec3(0.5f)), glm::vec3(0.5f));
    return toTexture * light.projection * light.worldToView;
}

/// Takes a clip position as (x, y, w, 1). Its z is left out, because shaders change that for their own ends.
glm::mat4 clipToWorld(const View& camera)
{
    return glm::inverse(camera.worldToView) *
           glm::scale(glm::mat4(1), {1 / camera.projection[0][0], 1 / camera.projection[1][1], -1});
}

bool receivesShadows(const SceneObject& object)
{
    return std::ranges::any_of(object.materials, [](const std::shared_ptr<const SceneMaterial>& material) {
        return material->effect->findTexture(momentsUniform) != nullptr;
    });
}

std::vector<Draw> casterDraws(PlanBuilder& builder, const Scene& scene, const View& light)
{
    UniformValues uniforms;
    setSceneUniforms(uniforms, scene, scene.camera);
    DrawPlanner planner(builder, {scene, light, uniforms});
    std::vector<Draw> draws;
    for (const DrawItem& item : drawItemsOf(scene, &SceneObject::castsShadows)) {
        if (!item.object->isSky)
            planner.addItem(draws, item, EffectPass::Use::ShadowCaster, {});
    }
    return draws;
}

} // namespace

void planShadows(PlanBuilder& builder, const Scene& scene, DrawnInputs& inputs)
{
    if (std::ranges::none_of(scene.objects, receivesShadows))
        return;
    const QString failure =
        QObject::tr("the graphics driver cannot make a shadow map; try the other back end");
    const View light = lightViewOf(scene);
    const TextureId depth = builder.addPass(
        {.name = "shadow casters", .layout = {light.size, {PixelFormat::Depth}}, .failure = failure},
        opaqueBlack, casterDraws(builder, scene, light));

    const auto filtered = [&](std::string_view name, const PictureFilter& filter) {
        return addFilteredTexture(
            builder, {.name = name, .layout = {light.size / 2, {PixelFormat::Floats}}, .failure = failure},
            filter);
    };
    const TextureId moments = filtered("shadow moments", {"ShadowMoments", {depth, pointSampler}, exponents});
    const TextureId across =
        filtered("shadow blur", {"ShadowBlur", {moments, bilinearSampler}, {1, 0, 0, 0}});
    const TextureId map = filtered("shadow map", {"ShadowBlur", {across, bilinearSampler}, {0, 1, 0, 0}});
    builder.plan.textures[map].isKept = true;
    inputs.byName[momentsUniform] = {map, bilinearSampler};
}

void setShadowUniforms(UniformValues& uniforms, const Scene& scene, const View& camera)
{
    const glm::mat4 toShadow = worldToShadow(lightViewOf(scene));
    uniforms.set("shaderpot_WorldToShadow", toShadow);
    uniforms.set("shaderpot_ClipToShadow", toShadow * clipToWorld(camera));
    uniforms.set("shaderpot_ShadowExponents", exponents);
}

} // namespace shaderpot
