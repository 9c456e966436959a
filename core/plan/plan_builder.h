#pragma once

#include "core/plan/device_traits.h"
#include "core/plan/frame_plan.h"
#include "core/scene/built_in_assets.h"
#include "core/scene/frame.h"

namespace shaderpot {

// The samplers for textures that the plan draws. Of those, only cubemaps have mip levels.
constexpr SamplerSettings pointSampler = SamplerSettings::clamping(SamplerSettings::Filter::Point, false);
constexpr SamplerSettings bilinearSampler =
    SamplerSettings::clamping(SamplerSettings::Filter::Bilinear, false);
constexpr SamplerSettings cubeSampler = SamplerSettings::clamping(SamplerSettings::Filter::Trilinear, true);

/// A texture that an earlier step has drawn, with the way to sample it.
struct DrawnTexture {
    TextureId texture = 0;
    SamplerSettings sampler;
};

/// A FramePlan while it is being written, together with what every part of the planner needs.
struct PlanBuilder {
    BuiltInAssets& builtIns;
    const DeviceTraits& device;
    const FramePacing& pacing;
    FramePlan plan;

    TextureId addTexture(TextureDescription description)
    {
        plan.textures.push_back(std::move(description));
        return plan.textures.size() - 1;
    }

    /// Adds a new texture, and the pass that draws it.
    TextureId addPass(TextureDescription target, glm::vec4 clearColor, std::vector<Draw> draws)
    {
        const TextureId texture = addTexture(std::move(target));
        plan.steps.emplace_back(RenderPass{{texture}, clearColor, std::move(draws)});
        return texture;
    }

    TextureLayout layoutOf(TextureId texture) const { return plan.textures[texture].layout; }
};

constexpr glm::vec4 opaqueBlack{0, 0, 0, 1};

} // namespace shaderpot
