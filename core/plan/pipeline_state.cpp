#include "core/plan/pipeline_state.h"

namespace shaderpot {

using shaderlab::State;

PipelineState PipelineState::of(const shaderlab::ResolvedState& state)
{
    // A Property can supply any number, so each is held to its enumeration, whose last value is given.
    const auto choice = [&]<typename Enum>(State key, Enum last) {
        return Enum(state.choice(key, int(last)));
    };
    const auto blend = [&](State source, State destination, State operation) {
        return Blend{choice(source, BlendFactor::OneMinusSrcAlpha),
                     choice(destination, BlendFactor::OneMinusSrcAlpha), choice(operation, BlendOp::Max)};
    };
    const auto comparison = [&](State key) {
        const Compare test = choice(key, Compare::Always);
        return test == Compare::Disabled ? Compare::Always : test;
    };
    const auto face = [&](State test, State pass, State fail, State depthFail) {
        return StencilFace{comparison(test), choice(pass, StencilOp::DecrWrap),
                           choice(fail, StencilOp::DecrWrap), choice(depthFail, StencilOp::DecrWrap)};
    };
    const auto writes = [mask = state.choice(State::ColorMask, 15)](int channel) {
        return (mask & channel) != 0;
    };
    return {.cull = choice(State::Cull, Cull::Back),
            .depthTest = comparison(State::ZTest),
            .writesDepth = state.number(State::ZWrite) != 0,
            .slopeDepthBias = state.number(State::OffsetFactor),
            .depthBias = int(state.number(State::OffsetUnits)),
            .colorBlend = blend(State::SourceColor, State::DestinationColor, State::ColorOp),
            .alphaBlend = blend(State::SourceAlpha, State::DestinationAlpha, State::AlphaOp),
            .writesChannel = {writes(shaderlab::Red), writes(shaderlab::Green), writes(shaderlab::Blue),
                              writes(shaderlab::Alpha)},
            .stencil = {face(State::FrontCompare, State::FrontPass, State::FrontFail, State::FrontZFail),
                        face(State::BackCompare, State::BackPass, State::BackFail, State::BackZFail),
                        state.choice(State::StencilReadMask, 255),
                        state.choice(State::StencilWriteMask, 255)}};
}

} // namespace shaderpot
