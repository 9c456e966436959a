#include "core/lang/shaderlab/render_state.h"

#include <algorithm>
#include <cmath>

namespace shaderpot::shaderlab {

ResolvedState::ResolvedState(const RenderState& state,
                             const std::function<float(const std::string&)>& propertyValue)
{
    const auto set = [this](State key, auto value) { values_[size_t(key)] = float(value); };
    set(State::Cull, Cull::Back);
    set(State::ZWrite, 1);
    set(State::ZTest, Compare::LEqual);
    set(State::SourceColor, BlendFactor::One);
    set(State::SourceAlpha, BlendFactor::One);
    set(State::ColorMask, Red | Green | Blue | Alpha);
    set(State::StencilReadMask, 255);
    set(State::StencilWriteMask, 255);
    set(State::FrontCompare, Compare::Always);
    set(State::BackCompare, Compare::Always);
    for (const auto& [key, value] : state) {
        const float* literal = std::get_if<float>(&value);
        const float number = literal ? *literal : propertyValue(std::get<std::string>(value));
        set(key, std::isnan(number) ? 0 : std::clamp(number, -1e6f, 1e6f));
    }
}

int ResolvedState::choice(State state, int last) const
{
    return std::clamp(int(number(state)), 0, last);
}

} // namespace shaderpot::shaderlab
