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

    const cg::TextureSlot* findTexture(std::string_view wanted) const;
    bool usesUniform(std::string_view wanted) const;
    /// Whether what it draws depends on the time.
    bool isAnimated() const;
};

/// A compiled shader, ready to draw. It never changes, so threads share it freely.
struct Effect {
    std::string name;
    std::vector<shaderlab::Property> properties;
    std::vector<EffectPass> passes;
    int queue = 2000;
    std::string fallback;
    bool isSky = false;           ///< Its PreviewType is Skybox.
    bool castsMeshAsItIs = false; ///< Its shadow depends on no value and on none of its code.

    const shaderlab::Property* property(std::string_view wanted) const;
    const cg::TextureSlot* findTexture(std::string_view wanted) const;
    bool usesUniform(std::string_view wanted) const;
    bool isAnimated() const;
    /// Its own ShadowCaster pass, or else its Fallback's. Null if it casts no shadow.
    const EffectPass* caster() const;
};

} // namespace shaderpot
