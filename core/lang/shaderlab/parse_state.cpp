#include "core/lang/shaderlab/parse_state.h"

#include "core/base/ascii.h"

#include <fmt/format.h>

namespace shaderpot::shaderlab {

namespace {

/// The words that a command takes. A word's index is the number that Unity gives that value.
using Words = std::span<const std::string_view>;
constexpr std::string_view switches[] = {"Off", "On"};
constexpr std::string_view cullModes[] = {"Off", "Front", "Back"};
constexpr std::string_view comparisons[] = {"Off",     "Never",    "Less",   "Equal", "LEqual",
                                            "Greater", "NotEqual", "GEqual", "Always"};
constexpr std::string_view blendFactors[] = {"Zero",
                                             "One",
                                             "DstColor",
                                             "SrcColor",
                                             "OneMinusDstColor",
                                             "SrcAlpha",
                                             "OneMinusSrcColor",
                                             "DstAlpha",
                                             "OneMinusDstAlpha",
                                             "SrcAlphaSaturate",
                                             "OneMinusSrcAlpha"};
constexpr std::string_view blendOps[] = {"Add", "Sub", "RevSub", "Min", "Max"};
constexpr std::string_view stencilOps[] = {"Keep",    "Zero",   "Replace",  "IncrSat",
                                           "DecrSat", "Invert", "IncrWrap", "DecrWrap"};

/// Reads a state's value: one of `words`, a number, or `[_Property]`.
StateValue parseValue(TokenReader& reader, Words words = {})
{
    if (reader.accept("[")) {
        std::string name = reader.expectName({"a-property-name", "a Property's name"});
        reader.expect("]");
        return name;
    }
    if (words.empty() || reader.atNumber())
        return reader.expectNumber();
    for (size_t i = 0; i < words.size(); ++i) {
        if (reader.accept(words[i]))
            return float(i);
    }
    if (words[0] == "Off" && (reader.accept("False") || reader.accept("Disabled")))
        return 0.f;
    if (words.back() == "On" && reader.accept("True"))
        return 1.f;
    reader.failExpected(
        {"one-of", "{} or {}", fmt::to_string(fmt::join(words.first(words.size() - 1), ", ")), words.back()},
        words);
}

/// `Blend 1 One One` is for a second render target, which is never drawn.
RenderState& forTarget(TokenReader& reader, RenderState& state, RenderState& unused)
{
    return reader.atNumber() && reader.expectNumber() != 0 ? unused : state;
}

void parseBlend(TokenReader& reader, RenderState& state)
{
    const bool isOff = reader.accept("Off");
    state[State::SourceColor] = isOff ? float(BlendFactor::One) : parseValue(reader, blendFactors);
    state[State::DestinationColor] = isOff ? float(BlendFactor::Zero) : parseValue(reader, blendFactors);
    const bool isSeparate = !isOff && reader.accept(",");
    state[State::SourceAlpha] = isSeparate ? parseValue(reader, blendFactors) : state[State::SourceColor];
    state[State::DestinationAlpha] =
        isSeparate ? parseValue(reader, blendFactors) : state[State::DestinationColor];
}

StateValue parseColorMask(TokenReader& reader)
{
    if (reader.peek().kind != lang::TokenKind::Name)
        return parseValue(reader);
    int mask = 0;
    for (const char letter : ascii::upper(reader.peek().text)) {
        const size_t bit = std::string_view("ABGR").find(letter);
        if (bit == std::string_view::npos)
            reader.failExpected({"a-color-mask", "0, or letters out of RGBA"});
        mask |= 1 << bit;
    }
    reader.take();
    return float(mask);
}

bool parseStencilFace(TokenReader& reader, RenderState& state)
{
    constexpr std::string_view names[] = {"Comp", "Pass", "Fail", "ZFail"};
    for (int i = 0; i < 4; ++i) {
        const std::string name(names[i]);
        const bool front = reader.at({name, name + "Front"});
        const bool back = reader.at({name, name + "Back"});
        if (!front && !back)
            continue;
        reader.take();
        const StateValue value = parseValue(reader, i == 0 ? Words(comparisons) : Words(stencilOps));
        if (front)
            state[State(int(State::FrontCompare) + i)] = value;
        if (back)
            state[State(int(State::BackCompare) + i)] = value;
        return true;
    }
    return false;
}

void parseStencil(TokenReader& reader, RenderState& state)
{
    reader.expect("{");
    while (!reader.accept("}")) {
        if (reader.accept("Ref"))
            state[State::StencilRef] = parseValue(reader);
        else if (reader.accept("ReadMask"))
            state[State::StencilReadMask] = parseValue(reader);
        else if (reader.accept("WriteMask"))
            state[State::StencilWriteMask] = parseValue(reader);
        else if (!parseStencilFace(reader, state))
            reader.failExpected(
                {"a-stencil-command", "Ref, ReadMask, WriteMask, Comp, Pass, Fail, ZFail or '}}'"});
    }
}

} // namespace

std::span<const std::string_view> wordsAfter(std::string_view command)
{
    const auto is = [&](std::initializer_list<std::string_view> names) {
        return ascii::isOneOfAnyCase(command, names);
    };
    if (is({"ZWrite", "AlphaToMask", "Lighting", "SeparateSpecular"}))
        return switches;
    if (is({"ZTest", "Comp", "CompFront", "CompBack", "AlphaTest"}))
        return comparisons;
    if (is({"Pass", "Fail", "ZFail", "PassFront", "PassBack", "FailFront", "FailBack", "ZFailFront",
            "ZFailBack"}))
        return stencilOps;
    return is({"Cull"}) ? cullModes : is({"Blend"}) ? blendFactors : is({"BlendOp"}) ? blendOps : Words();
}

bool parseStateCommand(TokenReader& reader, RenderState& state)
{
    RenderState unused;
    if (reader.accept("Cull")) {
        state[State::Cull] = parseValue(reader, cullModes);
    } else if (reader.accept("ZWrite")) {
        state[State::ZWrite] = parseValue(reader, switches);
    } else if (reader.accept("ZTest")) {
        state[State::ZTest] = reader.accept("On") ? float(Compare::LEqual) : parseValue(reader, comparisons);
    } else if (reader.accept("Blend")) {
        parseBlend(reader, forTarget(reader, state, unused));
    } else if (reader.accept("BlendOp")) {
        RenderState& target = forTarget(reader, state, unused);
        target[State::ColorOp] = parseValue(reader, blendOps);
        target[State::AlphaOp] = reader.accept(",") ? parseValue(reader, blendOps) : target[State::ColorOp];
    } else if (reader.accept("ColorMask")) {
        const StateValue mask = parseColorMask(reader);
        forTarget(reader, state, unused)[State::ColorMask] = mask;
    } else if (reader.accept("Offset")) {
        state[State::OffsetFactor] = parseValue(reader);
        reader.expect(",");
        state[State::OffsetUnits] = parseValue(reader);
    } else if (reader.accept("Stencil")) {
        parseStencil(reader, state);
    } else if (reader.accept("AlphaToMask")) {
        state[State::AlphaToMask] = parseValue(reader, switches);
    } else if (reader.at({"ZClip", "Conservative"})) {
        const lang::Token& command = reader.take();
        const StateValue usual = float(ascii::equalsAnyCase(command.text, "ZClip"));
        if (parseValue(reader, switches) != usual)
            reader.sink().warning(
                command.location,
                {"unsupported-command", "{} is not supported yet, and has no effect", command.text});
    } else {
        return false;
    }
    return true;
}

} // namespace shaderpot::shaderlab
