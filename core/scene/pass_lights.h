#pragma once

#include "core/effect/effect.h"
#include "core/scene/scene_settings.h"

#include <algorithm>

namespace shaderpot {

/// Whether the pass is a ForwardAdd pass that cannot be drawn, because there is no per-pixel point light.
inline bool lacksLightFor(const EffectPass& pass, const SceneSettings& scene)
{
    return pass.use == EffectPass::Use::ForwardAdd &&
           std::ranges::count(scene.pointLights, PointLight::Kind::PerPixel, &PointLight::kind) == 0;
}

} // namespace shaderpot
