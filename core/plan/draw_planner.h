#pragma once

#include "core/plan/draw_items.h"
#include "core/plan/material_textures.h"
#include "core/plan/unity_uniforms.h"

#include <functional>

namespace shaderpot {

/// Writes the value of the uniform `name` into `rows`, which start out as zeros.
using UniformWriter = std::function<void(std::span<glm::vec4> rows, const std::string& name)>;

/// A draw with the pass's shaders and state, and with its uniform blocks filled by `write`. `effect` must own
/// the pass. The mesh and the textures are left to the caller.
Draw drawOfPass(const std::shared_ptr<const Effect>& effect, const EffectPass& pass,
                const shaderlab::ResolvedState& state, const UniformWriter& write);

/// Lets each of the draw's stages spend this many rounds in its loops.
void setLoopBudget(Draw& draw, int rounds);

/// A scene from one point of view.
struct SceneView {
    const Scene& scene;
    View view;
    const UniformValues& sceneUniforms; ///< See setSceneUniforms().
};

/// Makes the draws for passes that share a view: it gives each shader its state, its textures and its
/// uniforms. The materials that it has seen must outlive it.
class DrawPlanner {
public:
    /// `samples` is the number of samples in a pixel of the target.
    DrawPlanner(PlanBuilder& builder, const SceneView& sceneView, int samples = 1);

    /// Appends the draws of all the item's passes for `use`, which is Forward or ShadowCaster.
    void addItem(std::vector<Draw>& draws, const DrawItem& item, EffectPass::Use use,
                 const DrawnInputs& inputs);
    /// Appends the draws of one pass: none if it has another use, and for a ForwardAdd pass one for each
    /// per-pixel point light.
    void addPass(std::vector<Draw>& draws, const DrawItem& item, const EffectPass& pass, EffectPass::Use use,
                 const DrawnInputs& inputs);
    /// Whether the pipeline leaves the pass out of this view, whatever its use.
    bool skips(const EffectPass& pass) const { return pass.isSkippedOnMesh && !sceneView_.view.isBlit; }

private:
    Draw drawOf(const DrawItem& item, const EffectPass& pass, const DrawnInputs& inputs,
                const UniformValues* addedLight);
    const UniformValues& uniformsOf(const SceneMaterial& material);

    PlanBuilder& builder_;
    SceneView sceneView_;
    int samples_;
    UniformValues viewUniforms_;
    std::vector<UniformValues> addedLights_;
    std::unordered_map<const SceneMaterial*, UniformValues> materialUniforms_;
};

} // namespace shaderpot
