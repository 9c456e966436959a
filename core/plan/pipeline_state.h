#pragma once

#include "core/lang/shaderlab/render_state.h"

namespace shaderpot {

/// The fixed-function state of one draw, with every value settled. The defaults draw an opaque surface.
struct PipelineState {
    using Cull = shaderlab::Cull;
    using Compare = shaderlab::Compare;
    using BlendFactor = shaderlab::BlendFactor;
    using BlendOp = shaderlab::BlendOp;
    using StencilOp = shaderlab::StencilOp;

    struct Blend {
        BlendFactor source = BlendFactor::One;
        BlendFactor destination = BlendFactor::Zero;
        BlendOp operation = BlendOp::Add;

        bool operator==(const Blend&) const = default;
    };

    struct StencilFace {
        Compare test = Compare::Always;
        StencilOp onPass = StencilOp::Keep;
        StencilOp onFail = StencilOp::Keep;
        StencilOp onDepthFail = StencilOp::Keep;

        bool operator==(const StencilFace&) const = default;
    };

    struct Stencil {
        StencilFace front;
        StencilFace back;
        int readMask = 255;
        int writeMask = 255;

        bool operator==(const Stencil&) const = default;
    };

    Cull cull = Cull::Back; ///< Front faces are clockwise.
    Compare depthTest = Compare::LEqual;
    bool writesDepth = true;
    float slopeDepthBias = 0;
    int depthBias = 0;
    Blend colorBlend;
    Blend alphaBlend;
    std::array<bool, 4> writesChannel{true, true, true, true}; ///< Red, green, blue and alpha.
    Stencil stencil;
    bool drawsPoints = false; ///< One for each index, instead of triangles.

    static PipelineState of(const shaderlab::ResolvedState& state);
    bool operator==(const PipelineState&) const = default;
};

} // namespace shaderpot
