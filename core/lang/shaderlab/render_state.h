#pragma once

#include <array>
#include <functional>
#include <map>
#include <string>
#include <variant>

namespace shaderpot::shaderlab {

// The numbers are Unity's, because a Property can supply them.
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
/// Only what the shader spelled out.
using RenderState = std::map<State, StateValue>;

/// Every state as a number: Unity's default where the shader is silent.
class ResolvedState {
public:
    ResolvedState(const RenderState& state, const std::function<float(const std::string&)>& propertyValue);

    float number(State state) const { return values_[size_t(state)]; }
    /// An enumeration or a mask. A value out of range becomes the nearest in range.
    int choice(State state, int last) const;
    auto operator<=>(const ResolvedState&) const = default;

private:
    std::array<float, size_t(State::Count)> values_ = {};
};

} // namespace shaderpot::shaderlab
