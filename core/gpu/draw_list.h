#pragma once

#include "core/gpu/gpu_assets.h"
#include "core/gpu/pipelines.h"
#include "core/gpu/uniforms.h"

#include "core/gpu/drawable.h"
#include "core/gpu/loop_trials.h"
#include <deque>

namespace shaderpot {

/// Turns drawables into the commands of render passes. It reuses its buffers from frame to frame.
class DrawList {
public:
    DrawList(QRhi& rhi, RenderTargets& targets)
        : rhi_(rhi), assets_(rhi), pipelines_(rhi), loops_(rhi, targets)
    {
    }

    void beginFrame();

    struct Pass {
        QRhiRenderTarget* target;
        TargetFormat format;
        View view;
        QColor clearColor;
        EffectPass::Use use = EffectPass::Use::Forward;
    };
    /// Records one whole render pass. What the driver refuses is left out, and reported.
    Result<> draw(QRhiCommandBuffer& commands, const Pass& pass, const Frame& frame,
                  const Uniforms& sceneUniforms, std::span<const Drawable> drawables);

    /// Covers `target` with the quad, for a pass that works on pictures.
    Result<> cover(QRhiCommandBuffer& commands, QRhiRenderTarget& target, const Frame& frame,
                   const Drawable& quad, const Drawable* over = nullptr);

    GpuAssets& assets() { return assets_; }
    LoopTrials& loops() { return loops_; }
    int createdPipelines() const { return pipelines_.createdCount(); }

private:
    /// What one pass of one drawable binds.
    struct Slot {
        std::array<std::unique_ptr<QRhiBuffer>, lang::stageCount> uniformBuffers;
        std::unique_ptr<QRhiShaderResourceBindings> bindings;
        std::vector<std::pair<int, quint64>> boundResources;
        QRhiGraphicsPipeline* pipeline = nullptr;
        const GpuMesh* mesh = nullptr;
        int indexCount = 0;
        quint32 stencilReference = 0;
    };

    /// The passes of one render pass, as they are gathered.
    struct Batch {
        QRhiCommandBuffer& commands;
        const Pass& pass;
        const Frame& frame;
        QRhiResourceUpdateBatch* updates;
        std::vector<Slot*> ready;
        Result<> result;
    };

    void add(Batch& batch, const Drawable& drawable, const Uniforms& viewUniforms);
    void add(Batch& batch, const Drawable& drawable, const EffectPass& pass, Uniforms& uniforms);
    void tryLoops(Batch& batch, const Drawable& drawable, const EffectPass& pass, Uniforms& uniforms);
    void prepare(Batch& batch, const Drawable& drawable, const EffectPass& pass, Uniforms& uniforms);
    static void record(const Batch& batch);
    bool bind(Slot& slot, const EffectPass& pass, const Drawable& drawable, const Frame& frame,
              Uniforms& uniforms, QRhiResourceUpdateBatch& updates);

    QRhi& rhi_;
    GpuAssets assets_;
    Pipelines pipelines_;
    LoopTrials loops_;
    std::deque<Slot> slots_;
    size_t usedSlots_ = 0;
};

} // namespace shaderpot
