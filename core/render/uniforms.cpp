#include "core/render/uniforms.h"

#include "core/cubemap/lighting.h"
#include "core/effect/effect.h"
#include "core/image/srgb.h"
#include "core/mesh/mesh.h"
#include "core/scene/stage_objects.h"

#include <glm/ext/matrix_transform.hpp>
#include <glm/matrix.hpp>
#include <glm/trigonometric.hpp>

namespace shaderpot {

namespace {

/// They are linear in either colour space, as in Unity.
void setHarmonics(Uniforms& uniforms, const Frame& frame)
{
    Harmonics terms{shaderColor(frame.scene.ambient, ColorSpace::Linear)};
    if (frame.scene.ambientSource == AmbientSource::Sky && frame.assets.harmonics) {
        for (size_t i = 0; i < terms.size(); ++i)
            terms[i] = (*frame.assets.harmonics)[i] * std::exp2(frame.scene.exposure);
    }
    for (int c = 0; c < 3; ++c) {
        uniforms.set(std::string("unity_SHA") + "rgb"[c],
                     glm::vec4(terms[1][c], terms[2][c], terms[3][c], terms[0][c]));
        uniforms.set(std::string("unity_SHB") + "rgb"[c],
                     glm::vec4(terms[4][c], terms[5][c], terms[6][c], terms[7][c]));
    }
    uniforms.set("unity_SHC", {terms[8], 1});
}

void setProbe(Uniforms& uniforms, const Frame& frame)
{
    const bool hasBox =
        frame.scene.reflections == Reflections::Probe && frame.scene.stage == StageKind::Props;
    const Bounds box =
        hasBox ? yardBox(frame.assets.mesh->bounds) : Bounds{glm::vec3(-1e4f), glm::vec3(1e4f)};
    uniforms.set("unity_SpecCube0_BoxMin", {box.low, 1});
    uniforms.set("unity_SpecCube0_BoxMax", {box.high, 1});
    uniforms.set("unity_SpecCube0_ProbePosition", glm::vec4(0, 0, 0, hasBox));
    for (const char* name : glossyProbeNames)
        uniforms.set(std::string(name) + "_HDR", glm::vec4(1, 1, 0, 0));
}

} // namespace

void Uniforms::set(const std::string& name, const glm::mat4& matrix)
{
    const glm::mat4 rows = glm::transpose(matrix);
    values_[name] = {rows[0], rows[1], rows[2], rows[3]};
}

std::span<const glm::vec4> Uniforms::find(const std::string& name) const
{
    if (const auto found = values_.find(name); found != values_.end())
        return found->second;
    return parent_ ? parent_->find(name) : std::span<const glm::vec4>();
}

std::vector<glm::vec4> Uniforms::block(const cg::StageCode& code) const
{
    std::vector<glm::vec4> rows(code.uniformBytes / sizeof(glm::vec4), glm::vec4(0));
    for (const cg::UniformSlot& slot : code.uniforms) {
        const std::span<const glm::vec4> value = find(slot.name);
        std::copy_n(value.begin(), std::min<size_t>(value.size(), slot.rows),
                    &rows[slot.offset / sizeof(glm::vec4)]);
    }
    return rows;
}

glm::vec3 shaderColor(glm::vec3 color, ColorSpace space)
{
    return space == ColorSpace::Gamma
               ? color
               : glm::vec3(srgbToLinear(color.r), srgbToLinear(color.g), srgbToLinear(color.b));
}

void setSceneUniforms(Uniforms& uniforms, const Frame& frame)
{
    const Scene& scene = frame.scene;
    const float nearPlane = scene.camera.nearPlane();
    const float farPlane = scene.camera.farPlane();
    const float ratio = farPlane / nearPlane;
    uniforms.set("_WorldSpaceCameraPos", {scene.camera.position, 1});
    uniforms.set("_ProjectionParams", glm::vec4(1, nearPlane, farPlane, 1 / farPlane));
    uniforms.set("_ZBufferParams", glm::vec4(1 - ratio, ratio, (1 - ratio) / farPlane, ratio / farPlane));

    const glm::vec4 phases = frame.time * glm::vec4(0.125f, 0.25f, 0.5f, 1);
    uniforms.set("_Time", frame.time * glm::vec4(0.05f, 1, 2, 3));
    uniforms.set("_SinTime", glm::sin(phases));
    uniforms.set("_CosTime", glm::cos(phases));
    uniforms.set("unity_DeltaTime", glm::vec4(1 / 60.f, 60, 1 / 60.f, 60));

    const glm::vec4 light(glm::normalize(scene.light), 0);
    const glm::vec4 lightColor(shaderColor(scene.lightColor, scene.colorSpace), 1);
    uniforms.set("_WorldSpaceLightPos0", light);
    uniforms.set("_LightColor0", lightColor);
    uniforms.set("shaderpot_LightColor", lightColor);
    uniforms.set("unity_LightPosition", scene.camera.view() * light);

    const glm::vec4 ambient(shaderColor(scene.ambient, scene.colorSpace), 1);
    for (const char* name : {"unity_AmbientSky", "unity_AmbientEquator", "unity_AmbientGround"})
        uniforms.set(name, ambient);
    uniforms.set("glstate_lightmodel_ambient", ambient / 2.f);
    setHarmonics(uniforms, frame);
    setProbe(uniforms, frame);
}

void setViewUniforms(Uniforms& uniforms, const View& view, bool depthIsZeroToOne)
{
    uniforms.set("unity_MatrixV", view.worldToView);
    uniforms.set("unity_MatrixInvV", glm::inverse(view.worldToView));
    uniforms.set("unity_MatrixVP", view.projection * view.worldToView);
    uniforms.set("glstate_matrix_projection", view.projection);
    uniforms.set("unity_CameraProjection", view.projection);
    uniforms.set("unity_CameraInvProjection", glm::inverse(view.projection));
    // Unlike the view matrix, these two look down +Z.
    const glm::mat4 worldToCamera = glm::scale(glm::mat4(1), {1, 1, -1}) * view.worldToView;
    uniforms.set("unity_WorldToCamera", worldToCamera);
    uniforms.set("unity_CameraToWorld", glm::inverse(worldToCamera));

    const glm::vec2 size(view.size.width(), view.size.height());
    const glm::vec2 corner(view.tile.x(), view.tile.y());
    const glm::vec2 tile(view.tile.width(), view.tile.height());
    uniforms.set("_ScreenParams", glm::vec4(size, 1.f + 1.f / size));
    uniforms.set(cg::clipTransformUniform, glm::vec4(size / tile, (size - 2.f * corner - tile) / tile));
    uniforms.set(cg::depthAndTileUniform,
                 glm::vec4(depthIsZeroToOne ? glm::vec2(0.5f) : glm::vec2(1, 0), corner));
}

void setObjectUniforms(Uniforms& uniforms, const View& view, const glm::mat4& objectToWorld)
{
    const glm::mat4 objectToView = view.worldToView * objectToWorld;
    uniforms.set("unity_ObjectToWorld", objectToWorld);
    uniforms.set("unity_WorldToObject", glm::inverse(objectToWorld));
    uniforms.set("unity_WorldTransformParams", glm::vec4(0, 0, 0, 1));
    uniforms.set("unity_MatrixMV", objectToView);
    uniforms.set("unity_MatrixMVP", view.projection * objectToView);
    uniforms.set("unity_MatrixTMV", glm::transpose(objectToView));
    uniforms.set("unity_MatrixITMV", glm::transpose(glm::inverse(objectToView)));
}

void setMaterialUniforms(Uniforms& uniforms, const Effect& effect, const Material& material, ColorSpace space)
{
    for (const auto& [name, value] : material) {
        if (const glm::vec4* numbers = std::get_if<glm::vec4>(&value))
            uniforms.set(name, *numbers);
    }
    for (const shaderlab::Property& property : effect.properties) {
        if (property.isTexture())
            continue;
        glm::vec4 value = numbersOf(material, property);
        if (property.type == shaderlab::PropertyType::Color || property.attribute("Gamma"))
            value = {shaderColor(value, space), value.a};
        uniforms.set(property.name, value);
    }
}

} // namespace shaderpot
