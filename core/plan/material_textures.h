#pragma once

#include "core/plan/plan_builder.h"
#include "core/scene/scene.h"

namespace shaderpot {

/// The textures that earlier steps have drawn for the shaders of a pass to read.
struct DrawnInputs {
    std::map<std::string, DrawnTexture> byName; ///< Flat textures, by uniform name.
    /// The live reflection, as it was drawn and as it was prefiltered. It takes the environment's place.
    std::optional<TextureId> reflection;
    std::optional<TextureId> glossyReflection;
};

/// What one texture uniform gets.
struct ChosenTexture {
    TextureSource source;
    SamplerSettings sampler;
    QSize size; ///< Of the largest mip level that the shader sees, and of one slice or face.
};

/// Chooses as Unity does. A texture that the pipeline has drawn comes first, and then the material's image.
/// Without either, a cubemap shows the surroundings, and any other texture its Property's default.
ChosenTexture chooseTexture(const lang::TextureSlot& slot, const SceneMaterial& material, bool isSky,
                            const DrawnInputs& drawn, const Scene& scene, PlanBuilder& builder);

} // namespace shaderpot
