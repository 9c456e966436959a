#include "core/plan/unity_uniforms.h"

#include "core/assets/image/srgb.h"
#include "core/effect/effect.h"
#include "core/plan/light_uniforms.h"
#include "core/scene/look.h"

#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_transform.hpp>
#include <glm/matrix.hpp>
#include <glm/trigonometric.hpp>
#include <numbers>

namespace shaderpot {

namespace {

void setFog(UniformValues& uniforms, const Scene& scene)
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

void setReflection(UniformValues& uniforms, const LiveReflection& reflection)
{
    const Bounds box = reflection.box.value_or(Bounds{glm::vec3(-1e4f), glm::vec3(1e4f)});
    for (const std::string name : glossyReflectionNames) {
        uniforms.set(name + "_BoxMin", {box.low, 1});
        uniforms.set(name + "_BoxMax", {box.high, 1});
        uniforms.set(name + "_ProbePosition", glm::vec4(reflection.position, reflection.box.has_value()));
        uniforms.set(name + "_HDR", noHdrDecoding);
    }
}

void setTime(UniformValues& uniforms, float time)
{
    const glm::vec4 phases = time * glm::vec4(0.125f, 0.25f, 0.5f, 1);
    uniforms.set("_Time", time * glm::vec4(0.05f, 1, 2, 3));
    uniforms.set("_SinTime", glm::sin(phases));
    uniforms.set("_CosTime", glm::cos(phases));
    uniforms.set("unity_DeltaTime", glm::vec4(1 / 60.f, 60, 1 / 60.f, 60));
}

/// The planes of the view frustum (left, right, bottom, top, near and far), in world space and with normals
/// that point inwards.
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
void setCamera(UniformValues& uniforms, const glm::mat4& worldToView, const glm::mat4& projection)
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

glm::vec3 shaderColor(glm::vec3 color, ColorSpace space)
{
    // For values above 1, Unity leaves the sRGB curve for a plain power.
    const auto decoded = [](float value) { return value < 1 ? srgbToLinear(value) : std::pow(value, 2.2f); };
    return space == ColorSpace::Gamma ? color
                                      : glm::vec3(decoded(color.r), decoded(color.g), decoded(color.b));
}

void setSceneUniforms(UniformValues& uniforms, const Scene& scene, const Camera& camera)
{
    const float nearPlane = camera.nearPlane();
    const float farPlane = camera.farPlane();
    const float ratio = farPlane / nearPlane;
    uniforms.set("_WorldSpaceCameraPos", {camera.position, 1});
    uniforms.set("_ProjectionParams", glm::vec4(1, nearPlane, farPlane, 1 / farPlane));
    uniforms.set("_ZBufferParams", glm::vec4(1 - ratio, ratio, (1 - ratio) / farPlane, ratio / farPlane));
    setCamera(uniforms, camera.view(), camera.projection(1));

    // No object has a lightmap or a mirroring transform.
    for (const char* name :
         {"unity_LightmapST", "unity_DynamicLightmapST", "unity_Lightmap_HDR", "unity_DynamicLightmap_HDR"})
        uniforms.set(name, glm::vec4(1, 1, 0, 0));
    uniforms.set("unity_WorldTransformParams", glm::vec4(0, 0, 0, 1));

    setTime(uniforms, scene.time);
    setLightUniforms(uniforms, scene, camera);
    setFog(uniforms, scene);
    setReflection(uniforms, scene.liveReflection.value_or(LiveReflection()));
}

void setViewUniforms(UniformValues& uniforms, const View& view)
{
    uniforms.set("unity_MatrixV", viewMatrixOf(view));
    uniforms.set("unity_MatrixInvV", glm::inverse(viewMatrixOf(view)));
    uniforms.set("unity_MatrixVP", projectionOf(view) * viewMatrixOf(view));
    uniforms.set("glstate_matrix_projection", projectionOf(view));
    uniforms.set("shaderpot_IsFullScreen", glm::vec4(view.isBlit));
    // URP's full-screen passes find a pixel's place in the world with these, so a blit leaves them alone.
    uniforms.set("unity_MatrixInvP", glm::inverse(view.projection));
    uniforms.set("unity_MatrixInvVP", glm::inverse(view.worldToView) * glm::inverse(view.projection));
    // Only the light's view is orthographic, and in that one the camera's own variables stay as they are.
    if (const bool isPerspective = view.projection[3][3] == 0; isPerspective)
        setCamera(uniforms, view.worldToView, view.projection);

    const glm::vec2 size(view.size.width(), view.size.height());
    uniforms.set("_ScreenParams", glm::vec4(size, 1.f + 1.f / size));
}

void setTileUniforms(UniformValues& uniforms, QSize size, QRect tile, const DeviceTraits& device)
{
    const glm::vec2 whole(size.width(), size.height());
    const glm::vec2 corner(tile.x(), tile.y());
    const glm::vec2 part(tile.width(), tile.height());
    const glm::vec2 depthScaleAndOffset = device.hasZeroToOneDepth ? glm::vec2(0.5f) : glm::vec2(1, 0);
    uniforms.set(lang::clipTransformUniform, glm::vec4(whole / part, (whole - 2.f * corner - part) / part));
    uniforms.set(lang::depthAndTileUniform, glm::vec4(depthScaleAndOffset, corner));
}

void setMaterialUniforms(UniformValues& uniforms, const SceneMaterial& material, ColorSpace ofScene)
{
    const Effect& effect = *material.effect;
    const Material& values = material.values;
    for (const auto& [name, numbers] : values.numbers)
        uniforms.set(name, numbers);

    const ColorSpace space = colorSpaceOf(effect, ofScene);
    const auto converted = [&](const shaderlab::Property& property, glm::vec4 value) {
        return isSrgb(property) ? glm::vec4(shaderColor(value, space), value.a) : value;
    };
    for (const shaderlab::Property& property : effect.properties) {
        if (!property.isTexture())
            uniforms.set(property.name, converted(property, numbersOf(values, property)));
    }

    // An array or a matrix is set row by row. A value under its plain name stands for the first row.
    for (const auto& [property, components, count] : effect.scriptUniforms) {
        std::vector<glm::vec4> rows(count);
        for (int row = 0; row < count; ++row) {
            const glm::vec4 fallback = row == 0 ? numbersOf(values, property) : glm::vec4(0);
            rows[row] = converted(property, numbersOf(values, rowName(property.name, row), fallback));
        }
        uniforms.setRows(property.name, std::move(rows));
    }
}

std::optional<glm::mat4> objectMatrix(std::string_view name, const View& view, const glm::mat4& objectToWorld)
{
    const auto objectToView = [&] { return viewMatrixOf(view) * objectToWorld; };
    if (name == "unity_ObjectToWorld")
        return objectToWorld;
    if (name == "unity_WorldToObject")
        return glm::inverse(objectToWorld);
    if (name == "unity_MatrixMV")
        return objectToView();
    if (name == "unity_MatrixMVP")
        return projectionOf(view) * objectToView();
    if (name == "unity_MatrixTMV")
        return glm::transpose(objectToView());
    if (name == "unity_MatrixITMV")
        return glm::transpose(glm::inverse(objectToView()));
    return std::nullopt;
}

glm::vec4 texelSizeOf(QSize size)
{
    const glm::vec2 texels(size.width(), size.height());
    return {1.f / texels, texels};
}

} // namespace shaderpot
