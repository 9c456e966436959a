#include "core/scene/look.h"

#include "core/effect/effect.h"

namespace shaderpot {

shaderlab::Variant variantOf(const SceneSettings& scene, const Material& material)
{
    shaderlab::Variant variant{.fog = scene.fog.mode};
    for (const PointLight& light : scene.pointLights) {
        variant.hasPointLights |= light.kind != PointLight::Kind::Off;
        variant.hasVertexLights |= light.kind == PointLight::Kind::PerVertex;
    }
    for (const auto& [name, numbers] : material.numbers)
        variant.values[name] = numbers.x;
    return variant;
}

bool isFullScreen(const SceneSettings& scene, const Effect* effect)
{
    return effect && (scene.mode == DrawMode::Automatic ? effect->conventions.prefersScreen
                                                        : scene.mode == DrawMode::Screen);
}

bool hidesScene(const SceneSettings& scene, const Effect* effect)
{
    return isFullScreen(scene, effect) && effect->conventions.replacesScene;
}

ColorSpace colorSpaceOf(const Effect& effect, ColorSpace ofScene)
{
    return effect.conventions.isAlwaysGamma ? ColorSpace::Gamma : ofScene;
}

} // namespace shaderpot
