#pragma once

#include "core/cg/stage.h"
#include "core/shaderlab/property.h"
#include "core/shaderlab/render_state.h"

#include <memory>

class QShader;

namespace shaderpot {

struct EffectStage {
    cg::StageCode code;
    /// Equal code gives the same pointer, as long as the compiler remembers it.
    std::shared_ptr<const QShader> shader;
};

struct EffectPass {
    enum class Use {
        Forward,
        ShadowCaster,
        None, ///< For lights or pipelines that the scene does not have.
    };

    std::string name;
    Use use = Use::Forward;
    shaderlab::RenderState state;
    EffectStage vertex;
    EffectStage fragment;
};

/// A compiled shader, ready to draw. It never changes, so threads share it freely.
struct Effect {
    std::string name;
    std::vector<shaderlab::Property> properties;
    std::vector<EffectPass> passes;
    int queue = 2000;
    std::string fallback;

    const shaderlab::Property* property(std::string_view wanted) const;
    const cg::TextureSlot* findTexture(std::string_view wanted) const;
    bool usesUniform(std::string_view wanted) const;
    /// Whether its picture depends on the time.
    bool isAnimated() const;
};

} // namespace shaderpot
