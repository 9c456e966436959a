#include "core/scene/look.h"

#include "core/effect/effect.h"

namespace shaderpot {

shaderlab::Variant variantOf(const Scene& scene, const Material& material)
{
    shaderlab::Variant variant{.fog = scene.fog.mode};
    for (const PointLight& light : scene.pointLights) {
        variant.hasPointLights |= light.kind != PointLight::Kind::Off;
        variant.hasVertexLights |= light.kind == PointLight::Kind::PerVertex;
    }
    for (const auto& [name, value] : material) {
        if (const glm::vec4* numbers = std::get_if<glm::vec4>(&value))
            variant.values[name] = numbers->x;
    }
    return variant;
}

ColorSpace colorSpaceOf(const Effect& effect, const Scene& scene)
{
    return effect.isShadertoy ? ColorSpace::Gamma : scene.colorSpace;
}

bool isFullScreen(const Scene& scene, const Effect* effect)
{
    return effect &&
           (scene.mode == DrawMode::Automatic ? effect->isShadertoy : scene.mode == DrawMode::Screen);
}

} // namespace shaderpot
