#pragma once

#include "core/gpu/rhi.h"
#include "core/plan/device_traits.h"
#include "core/plan/frame_plan.h"

#include <list>

namespace shaderpot {

/// Graphics pipelines, by their shaders, their state and the format of their target. Making one is slow, so
/// the most recently used are kept. Undoing an edit then costs nothing, nor does an edit that leaves the
/// generated code as it was.
class Pipelines {
public:
    Pipelines(QRhi& rhi, const DeviceTraits& device) : rhi_(rhi), device_(device) {}

    /// Fails if the driver refuses the pipeline, or would take too long to compile it. `bindings` may be any
    /// that suit the draw's shaders. The target's render pass descriptor must live as long as this object.
    Result<QRhiGraphicsPipeline*> get(const Draw& draw, QRhiRenderTarget& target,
                                      QRhiShaderResourceBindings& bindings);
    /// Forgets the oldest. Call it only between frames.
    void trim();
    int createdCount() const { return createdCount_; }

private:
    struct Key {
        std::array<std::shared_ptr<const QShader>, lang::stageCount> shaders;
        PipelineState state;
        QRhiRenderPassDescriptor* renderPass = nullptr;

        bool operator==(const Key&) const = default;
    };

    using Made = Result<std::unique_ptr<QRhiGraphicsPipeline>>;
    Made make(const Draw& draw, QRhiRenderTarget& target, QRhiShaderResourceBindings& bindings);

    QRhi& rhi_;
    DeviceTraits device_;
    std::list<std::pair<Key, Made>> recent_; ///< The most recently used comes first.
    int createdCount_ = 0;
};

} // namespace shaderpot
