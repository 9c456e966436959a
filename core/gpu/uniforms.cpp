#include "core/gpu/uniforms.h"

#include "core/assets/image/srgb.h"
#include "core/assets/mesh/mesh.h"
#include "core/effect/effect.h"
#include "core/gpu/light_uniforms.h"
#include "core/scene/look.h"
#include "core/scene/scenery.h"

#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_transform.hpp>
#include <glm/matrix.hpp>
#include <glm/trigonometric.hpp>
#include <numbers>

namespace shaderpot {

namespace {

void setFog(Uniforms& uniforms, const SceneSettings& scene)
{
    const Fog& fog = scene.fog;
    constexpr float ln2 = std::numbers::ln2_v<float>;
    const float span = std::abs(fog.end - fog.start) < 1e-4f ? 1e-4f : fog.end - fog.start;
    uniforms.set("unity_FogColor", {shaderColor(fog.color, scene.colorSpace), 1});
    uniforms.set("unity_FogParams",
                 glm::vec4(fog.density / std::sqrt(ln2), fog.density / ln2, -1 / span, fog.end / span));
}

glm::mat4 viewMatrixOf(const View& view)
{
    return view.isBlit ? glm::mat4(1) : view.worldToView;
}

glm::mat4 projectionOf(const View& view)
{
    return view.isBlit ? glm::orthoRH_NO(0.f, 1.f, 0.f, 1.f, -1.f, 100.f) : view.projection;
}

void setProbe(Uniforms& uniforms, const Frame& frame)
{
    const bool hasBox = frame.content.settings.reflections == Reflections::Live &&
                        frame.content.settings.scenery == Scenery::Props;
    const Bounds box =
        hasBox ? yardBox(frame.content.assets.mesh->bounds) : Bounds{glm::vec3(-1e4f), glm::vec3(1e4f)};
    for (const std::string name : glossyReflectionNames) {
        uniforms.set(name + "_BoxMin", {box.low, 1});
        uniforms.set(name + "_BoxMax", {box.high, 1});
        uniforms.set(name + "_ProbePosition", glm::vec4(0, 0, 0, hasBox));
        uniforms.set(name + "_HDR", glm::vec4(1, 1, 0, 0));
    }
}

/// Left, right, bottom, top, near and far, in world space and with normals that point inwards.
std::vector<glm::vec4> clipPlanes(const glm::mat4& worldToView, const glm::mat4& projection)
{
    const glm::mat4 rows = glm::transpose(projection);
    std::vector<glm::vec4> planes;
    for (int axis = 0; axis < 3; ++axis) {
        for (const float side : {1.f, -1.f}) {
            const glm::vec4 inView = rows[3] + side * rows[axis];
            planes.push_back(inView / glm::length(glm::vec3(inView)) * worldToView);
        }
    }
    return planes;
}

/// The variables that describe the camera itself, and so stay as they are in a blit and in a shadow map.
void setCamera(Uniforms& uniforms, const glm::mat4& worldToView, const glm::mat4& projection)
{
    uniforms.set("unity_CameraProjection", projection);
    uniforms.set("unity_CameraInvProjection", glm::inverse(projection));
    uniforms.setRows("unity_CameraWorldClipPlanes", clipPlanes(worldToView, projection));
    // Unlike the view matrix, these two look down +Z.
    const glm::mat4 worldToCamera = glm::scale(glm::mat4(1), {1, 1, -1}) * worldToView;
    uniforms.set("unity_WorldToCamera", worldToCamera);
    uniforms.set("unity_CameraToWorld", glm::inverse(worldToCamera));

    // A perspective camera in Unity still reports its orthographic size, which starts at 5.
    constexpr float orthographicSize = 5;
    const float aspect = projection[1][1] / projection[0][0];
    uniforms.set("unity_OrthoParams", orthographicSize * glm::vec4(aspect, 1, 0, 0));
}

/// Whether Unity takes the value to be sRGB, and so decodes it in the linear colour space.
bool isSrgb(const shaderlab::Property& property)
{
    return property.attribute("Gamma") ||
           (property.type == shaderlab::PropertyType::Color && !property.attribute("HDR"));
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

std::vector<glm::vec4> Uniforms::block(const lang::StageCode& code) const
{
    std::vector<glm::vec4> rows(code.uniformBytes / sizeof(glm::vec4), glm::vec4(0));
    for (const lang::UniformSlot& slot : code.uniforms) {
        const std::span<const glm::vec4> value = find(slot.name);
        std::copy_n(value.begin(), std::min<size_t>(value.size(), slot.rows),
                    &rows[slot.offset / sizeof(glm::vec4)]);
    }
    return rows;
}

glm::vec3 shaderColor(glm::vec3 color, ColorSpace space)
{
    // Above white, Unity goes on with a plain power.
    const auto decoded = [](float value) { return value < 1 ? srgbToLinear(value) : std::pow(value, 2.2f); };
    return space == ColorSpace::Gamma ? color
                                      : glm::vec3(decoded(color.r), decoded(color.g), decoded(color.b));
}

void setSceneUniforms(Uniforms& uniforms, const Frame& frame)
{
    const SceneSettings& scene = frame.content.settings;
    const float nearPlane = scene.camera.nearPlane();
    const float farPlane = scene.camera.farPlane();
    const float ratio = farPlane / nearPlane;
    uniforms.set("_WorldSpaceCameraPos", {scene.camera.position, 1});
    uniforms.set("_ProjectionParams", glm::vec4(1, nearPlane, farPlane, 1 / farPlane));
    uniforms.set("_ZBufferParams", glm::vec4(1 - ratio, ratio, (1 - ratio) / farPlane, ratio / farPlane));
    setCamera(uniforms, scene.camera.view(), scene.camera.projection(1));

    const glm::vec4 phases = frame.content.time * glm::vec4(0.125f, 0.25f, 0.5f, 1);
    uniforms.set("_Time", frame.content.time * glm::vec4(0.05f, 1, 2, 3));
    uniforms.set("_SinTime", glm::sin(phases));
    uniforms.set("_CosTime", glm::cos(phases));
    uniforms.set("unity_DeltaTime", glm::vec4(1 / 60.f, 60, 1 / 60.f, 60));

    for (const char* name :
         {"unity_LightmapST", "unity_DynamicLightmapST", "unity_Lightmap_HDR", "unity_DynamicLightmap_HDR"})
        uniforms.set(name, glm::vec4(1, 1, 0, 0));
    setLightUniforms(uniforms, frame);
    setFog(uniforms, scene);
    setProbe(uniforms, frame);
}

void setViewUniforms(Uniforms& uniforms, const View& view, bool depthIsZeroToOne)
{
    uniforms.set("unity_MatrixV", viewMatrixOf(view));
    uniforms.set("unity_MatrixInvV", glm::inverse(viewMatrixOf(view)));
    uniforms.set("unity_MatrixVP", projectionOf(view) * viewMatrixOf(view));
    uniforms.set("glstate_matrix_projection", projectionOf(view));
    uniforms.set("shaderpot_IsFullScreen", glm::vec4(view.isBlit));
    // URP's full-screen passes find a pixel's place in the world with these, so a blit leaves them alone.
    uniforms.set("unity_MatrixInvP", glm::inverse(view.projection));
    uniforms.set("unity_MatrixInvVP", glm::inverse(view.worldToView) * glm::inverse(view.projection));
    // Only the light's view is orthographic.
    if (const bool isPerspective = view.projection[3][3] == 0; isPerspective)
        setCamera(uniforms, view.worldToView, view.projection);

    const glm::vec2 size(view.size.width(), view.size.height());
    const glm::vec2 corner(view.tile.x(), view.tile.y());
    const glm::vec2 tile(view.tile.width(), view.tile.height());
    uniforms.set("_ScreenParams", glm::vec4(size, 1.f + 1.f / size));
    uniforms.set(lang::clipTransformUniform, glm::vec4(size / tile, (size - 2.f * corner - tile) / tile));
    uniforms.set(lang::depthAndTileUniform,
                 glm::vec4(depthIsZeroToOne ? glm::vec2(0.5f) : glm::vec2(1, 0), corner));
}

void setObjectUniforms(Uniforms& uniforms, const View& view, const glm::mat4& objectToWorld)
{
    const glm::mat4 objectToView = viewMatrixOf(view) * objectToWorld;
    uniforms.set("unity_ObjectToWorld", objectToWorld);
    uniforms.set("unity_WorldToObject", glm::inverse(objectToWorld));
    uniforms.set("unity_WorldTransformParams", glm::vec4(0, 0, 0, 1));
    uniforms.set("unity_MatrixMV", objectToView);
    uniforms.set("unity_MatrixMVP", projectionOf(view) * objectToView);
    uniforms.set("unity_MatrixTMV", glm::transpose(objectToView));
    uniforms.set("unity_MatrixITMV", glm::transpose(glm::inverse(objectToView)));
}

void setMaterialUniforms(Uniforms& uniforms, const Effect& effect, const Material& material, ColorSpace space)
{
    for (const auto& [name, numbers] : material.numbers)
        uniforms.set(name, numbers);
    const auto valueOf = [&](const shaderlab::Property& property, glm::vec4 value) {
        return isSrgb(property) ? glm::vec4(shaderColor(value, space), value.a) : value;
    };
    for (const shaderlab::Property& property : effect.properties) {
        if (!property.isTexture())
            uniforms.set(property.name, valueOf(property, numbersOf(material, property)));
    }

    for (const auto& [property, components, count] : effect.scriptUniforms) {
        std::vector<glm::vec4> rows(count);
        for (int row = 0; row < count; ++row) {
            const glm::vec4 whole = row == 0 ? numbersOf(material, property) : glm::vec4(0);
            rows[row] = valueOf(property, numbersOf(material, rowName(property.name, row), whole));
        }
        uniforms.setRows(property.name, std::move(rows));
    }
}

} // namespace shaderpot
