#pragma once

#include <array>
#include <functional>
#include <map>
#include <string>
#include <variant>

namespace shaderpot::shaderlab {

// These enumerations have the same numbers as Unity's, because a Property can supply them.
enum class Cull { Off, Front, Back };
enum class Compare { Disabled, Never, Less, Equal, LEqual, Greater, NotEqual, GEqual, Always };
enum class BlendFactor {
    Zero,
    One,
    DstColor,
    SrcColor,
    OneMinusDstColor,
    SrcAlpha,
    OneMinusSrcColor,
    DstAlpha,
    OneMinusDstAlpha,
    SrcAlphaSaturate,
    OneMinusSrcAlpha,
};
enum class BlendOp { Add, Sub, RevSub, Min, Max };
enum class StencilOp { Keep, Zero, Replace, IncrSat, DecrSat, Invert, IncrWrap, DecrWrap };
enum ColorChannel { Alpha = 1, Blue = 2, Green = 4, Red = 8 };

enum class State {
    Cull,
    ZWrite,
    ZTest,
    SourceColor,
    DestinationColor,
    SourceAlpha,
    DestinationAlpha,
    ColorOp,
    AlphaOp,
    ColorMask,
    OffsetFactor,
    OffsetUnits,
    AlphaToMask,
    StencilRef,
    StencilReadMask,
    StencilWriteMask,
    FrontCompare,
    FrontPass,
    FrontFail,
    FrontZFail,
    BackCompare,
    BackPass,
    BackFail,
    BackZFail,
    Count,
};

/// A number, or the name of the Property that holds it.
using StateValue = std::variant<float, std::string>;
/// The states that the shader sets. The others have no entry.
using RenderState = std::map<State, StateValue>;

/// Every state as a number: Unity's default where the shader is silent.
class ResolvedState {
public:
    ResolvedState(const RenderState& state, const std::function<float(const std::string&)>& propertyValue);

    float number(State state) const { return values_[size_t(state)]; }
    /// The state as an enumeration or a mask, clamped to the range from 0 to `last`.
    int choice(State state, int last) const;
    auto operator<=>(const ResolvedState&) const = default;

private:
    std::array<float, size_t(State::Count)> values_ = {};
};

} // namespace shaderpot::shaderlab
