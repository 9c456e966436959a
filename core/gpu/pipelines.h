#pragma once

#include "core/base/result.h"
#include "core/effect/effect.h"
#include "core/gpu/rhi.h"

#include <list>

namespace shaderpot {

/// Graphics pipelines by shaders, state and target. The most recent ones are kept, so that undoing an edit,
/// or one that leaves the generated code as it was, costs nothing.
class Pipelines {
public:
    explicit Pipelines(QRhi& rhi) : rhi_(rhi) {}

    /// An error if the driver refuses it, or would take too long over it. `layout` is any set of bindings for
    /// this pass. The target's render pass descriptor must live as long as this does.
    Result<QRhiGraphicsPipeline*> get(const EffectPass& pass, const shaderlab::ResolvedState& state,
                                      QRhiRenderTarget& target, QRhiShaderResourceBindings& layout);
    /// Between frames only.
    void trim();
    int createdCount() const { return createdCount_; }

private:
    struct Key {
        std::shared_ptr<const QShader> vertex;
        std::shared_ptr<const QShader> fragment;
        std::shared_ptr<const QShader> geometry;
        shaderlab::ResolvedState state;
        QRhiRenderPassDescriptor* renderPass;
        bool drawsPoints;

        bool operator==(const Key&) const = default;
    };

    using Made = Result<std::unique_ptr<QRhiGraphicsPipeline>>;
    Made make(const Key& key, const EffectPass& pass, QRhiRenderTarget& target,
              QRhiShaderResourceBindings& layout);

    QRhi& rhi_;
    std::list<std::pair<Key, Made>> recent_;
    int createdCount_ = 0;
};

} // namespace shaderpot
