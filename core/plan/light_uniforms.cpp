#include "core/plan/light_uniforms.h"

#include "core/assets/cubemap/lighting.h"
#include "core/assets/image/srgb.h"
#include "core/effect/effect.h"
#include "core/plan/unity_uniforms.h"

#include <glm/ext/matrix_transform.hpp>

namespace shaderpot {

namespace {

/// The factor q in Unity's falloff for vertex lights, which is 1 / (1 + q * squared distance).
float quadraticOf(const PointLight& light)
{
    return 25 / (light.range * light.range);
}

/// The spherical harmonics of the ambient light. As in Unity, they are linear in either colour space.
void setHarmonics(UniformValues& uniforms, const Scene& scene)
{
    Harmonics terms{shaderColor(scene.lights.ambient, ColorSpace::Linear)};
    if (scene.lights.ambientSource == AmbientSource::Sky && scene.environment.harmonics) {
        for (size_t i = 0; i < terms.size(); ++i)
            terms[i] = (*scene.environment.harmonics)[i] * std::exp2(scene.environment.exposure);
    }
    for (int c = 0; c < 3; ++c) {
        uniforms.set(std::string("unity_SHA") + "rgb"[c],
                     glm::vec4(terms[1][c], terms[2][c], terms[3][c], terms[0][c]));
        uniforms.set(std::string("unity_SHB") + "rgb"[c],
                     glm::vec4(terms[4][c], terms[5][c], terms[6][c], terms[7][c]));
    }
    uniforms.set("unity_SHC", {terms[8], 1});

    // The mean over all directions: z squared averages a third, and the other terms that vary cancel out.
    const glm::vec3 average = glm::max(terms[0] + terms[6] / 3.f, 0.f);
    const glm::vec3 encoded(linearToSrgb(average.r), linearToSrgb(average.g), linearToSrgb(average.b));
    uniforms.set("unity_IndirectSpecColor", {scene.colorSpace == ColorSpace::Gamma ? encoded : average, 1});
}

/// The arrays that list the directional light first, and then each point light.
void setLightLists(UniformValues& uniforms, const Scene& scene, const glm::mat4& view, glm::vec4 direction,
                   glm::vec4 color)
{
    std::vector<glm::vec4> colors{color};
    std::vector<glm::vec4> inView{view * direction};
    std::vector<glm::vec4> falloffs{{-1, 1, 0, 0}};
    std::vector<glm::vec4> places;
    for (const PointLight& light : scene.lights.pointLights) {
        if (light.kind == PointLight::Kind::Off)
            continue;
        const float squaredRange = light.range * light.range;
        colors.emplace_back(shaderColor(light.color, scene.colorSpace), 1);
        inView.push_back(view * glm::vec4(light.position, 1));
        falloffs.emplace_back(-1, 1, quadraticOf(light), squaredRange);
        places.emplace_back(light.position, 1 / squaredRange);
    }
    uniforms.set("shaderpot_LightCount", glm::vec4(places.size(), colors.size(), 0, 0));
    uniforms.setRows("shaderpot_PointPlaces", places);
    uniforms.setRows("shaderpot_PointColors", {colors.begin() + 1, colors.end()});
    uniforms.setRows("shaderpot_LightColors", colors);

    // Shaders loop over all eight entries and normalise them, so the unused ones must not be zero.
    constexpr int listLength = 8;
    inView.resize(listLength, {0, 0, 1, 0});
    falloffs.resize(listLength, {-1, 1, 0, 0});
    uniforms.setRows("unity_LightPosition", inView);
    uniforms.setRows("unity_LightAtten", falloffs);
    uniforms.setRows("unity_SpotDirection", std::vector(listLength, glm::vec4(0, 0, 1, 0)));
}

} // namespace

void setLightUniforms(UniformValues& uniforms, const Scene& scene, const Camera& camera)
{
    const glm::vec4 direction(glm::normalize(scene.lights.direction), 0);
    const glm::vec4 color(shaderColor(scene.lights.color, scene.colorSpace), 1);
    for (const char* name : {"_WorldSpaceLightPos0", "_MainLightPosition"})
        uniforms.set(name, direction);
    for (const char* name : {"_LightColor0", "_MainLightColor"})
        uniforms.set(name, color);
    setLightLists(uniforms, scene, camera.view(), direction, color);

    const glm::vec4 ambient(shaderColor(scene.lights.ambient, scene.colorSpace), 1);
    for (const char* name : {"unity_AmbientSky", "unity_AmbientEquator", "unity_AmbientGround"})
        uniforms.set(name, ambient);
    uniforms.set("glstate_lightmodel_ambient", ambient / 2.f);
    setHarmonics(uniforms, scene);
}

void setVertexLightUniforms(UniformValues& uniforms, const Scene& scene, const Effect& effect)
{
    const bool addsLights = effect.hasPass(EffectPass::Use::ForwardAdd);
    // Each column holds one light's position and its falloff factor. Shaders divide by the latter, so it is 1
    // where there is no light.
    constexpr glm::vec4 unused(0, 0, 0, 1);
    glm::mat4 lights(unused, unused, unused, unused);
    std::vector<glm::vec4> colors;
    for (const PointLight& light : scene.lights.pointLights) {
        if (light.kind == PointLight::Kind::Off || (light.kind == PointLight::Kind::PerPixel && addsLights))
            continue;
        lights[int(colors.size())] = {light.position, quadraticOf(light)};
        colors.emplace_back(shaderColor(light.color, scene.colorSpace), 1);
    }
    lights = glm::transpose(lights);
    uniforms.set("unity_4LightPosX0", lights[0]);
    uniforms.set("unity_4LightPosY0", lights[1]);
    uniforms.set("unity_4LightPosZ0", lights[2]);
    uniforms.set("unity_4LightAtten0", lights[3]);
    uniforms.setRows("unity_LightColor", colors);
}

void setAddedLightUniforms(UniformValues& uniforms, const PointLight& light, ColorSpace space)
{
    uniforms.set("_WorldSpaceLightPos0", {light.position, 1});
    uniforms.set("_LightPositionRange", {light.position, 1 / light.range});
    uniforms.set("_LightColor0", {shaderColor(light.color, space), 1});
    uniforms.set("unity_WorldToLight",
                 glm::translate(glm::scale(glm::mat4(1), glm::vec3(1 / light.range)), -light.position));
}

} // namespace shaderpot
