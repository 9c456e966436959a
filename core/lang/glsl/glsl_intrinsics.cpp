#include "core/lang/glsl/glsl_expressions.h"
#include "core/lang/sema/intrinsics.h"

#include <cmath>
#include <fmt/core.h>

namespace shaderpot::lang {

namespace {

/// Unity's compiler multiplies out a small whole exponent, so `pow(-2, 2)` is 4 there, and shaders rely on
/// it.
std::optional<int> wholeExponent(const Expression& exponent)
{
    const bool isSpread = exponent.kind == Expression::Kind::Convert && !exponent.type.isSingle();
    const std::optional<double> value = constantValue(isSpread ? exponent.operands[0] : exponent);
    return value && *value >= 0 && *value <= 16 && *value == std::floor(*value) ? std::optional(int(*value))
                                                                                : std::nullopt;
}

/// The pattern for argument types on which the table's GLSL would not do.
std::string_view patternFor(const Intrinsic& intrinsic, const Type& argument, Stage stage)
{
    const std::string_view name = intrinsic.name;
    if (name == "abs" && argument.base == Base::UInt)
        return "$0";
    if (name == "asfloat" && argument.base != Base::Int)
        return argument.base == Base::UInt ? "uintBitsToFloat($0)" : "$0";
    if ((name == "asint" || name == "asuint") && !isFloating(argument.base))
        return "$R($0)";
    if (argument.isSingle() && !intrinsic.glslForScalars.empty())
        return intrinsic.glslForScalars;
    return stage != Stage::Fragment && !intrinsic.glslForVertex.empty() ? intrinsic.glslForVertex
                                                                        : intrinsic.glsl;
}

} // namespace

std::string GlslExpressions::expand(std::string_view pattern, std::span<const GlslValue> arguments,
                                    const Type& result)
{
    Steps steps;
    std::vector<GlslValue> held(arguments.begin(), arguments.end());
    for (size_t i = 0; i < held.size(); ++i) {
        const std::string mark = fmt::format("${}", i);
        if (pattern.find(mark) != pattern.rfind(mark))
            held[i] = values_.hold(std::move(held[i]), steps);
    }
    std::string text;
    for (size_t i = 0; i < pattern.size(); ++i) {
        if (pattern[i] != '$')
            text += pattern[i];
        else if (const char mark = pattern[++i]; mark == 'T' || mark == 'R')
            text += values_.typeName(mark == 'T' ? held[0].type : result);
        else
            text += held[mark - '0'].text;
    }
    return values_.finish({std::move(text), result}, steps).text;
}

GlslValue GlslExpressions::wholePower(GlslValue base, int exponent)
{
    Steps steps;
    base = values_.hold(std::move(base), steps);
    std::string text = exponent == 0 ? values_.typeName(base.type) + "(1" : "(" + base.text;
    for (int i = 1; i < exponent; ++i)
        text += " * " + base.text;
    return values_.finish({text + ")", base.type}, steps);
}

GlslValue GlslExpressions::product(GlslValue left, GlslValue right, const Type& result)
{
    if (!isFloating(result.base)) { // GLSL has the products for floats only.
        const auto asFloat = [this](const GlslValue& v) {
            return values_.convert(v, v.type.withBase(Base::Float));
        };
        return values_.convert(product(asFloat(left), asFloat(right), result.withBase(Base::Float)), result);
    }
    const bool scales = left.type.isSingle() || right.type.isSingle();
    const std::vector<GlslValue> swapped{std::move(right), std::move(left)};
    if (!scales && !swapped[0].type.isGrid() && !swapped[1].type.isGrid())
        return {values_.call(result.isSingle() ? "dot" : "outerProduct", swapped), result};
    return {expand("($0 * $1)", swapped, result), result};
}

GlslValue GlslExpressions::writeIntrinsic(const Expression& call, std::vector<GlslValue> arguments)
{
    const Intrinsic& intrinsic = *call.intrinsic;
    const Type first = arguments[0].type;
    if (intrinsic.isVerbatim) {
        const bool isCall = intrinsic.glsl.empty() || intrinsic.glsl.ends_with("($*)");
        const std::string_view name =
            intrinsic.glsl.empty() ? intrinsic.name : intrinsic.glsl.substr(0, intrinsic.glsl.find('('));
        return {isCall ? values_.call(expand(name, arguments, call.type), arguments)
                       : expand(intrinsic.glsl, arguments, call.type),
                call.type};
    }
    usesClip_ |= intrinsic.name == "clip";
    if (intrinsic.name == "mul" || intrinsic.name == "dot")
        return product(std::move(arguments[0]), std::move(arguments[1]), call.type);
    if (intrinsic.name == "pow" && !first.isGrid()) {
        if (const std::optional<int> exponent = wholeExponent(call.operands[1]))
            return wholePower(std::move(arguments[0]), *exponent);
    }
    if (intrinsic.name == "transpose") {
        if (!first.isGrid())
            return {arguments[0].text, call.type};
        arguments[0] = values_.convert(arguments[0], first.withBase(Base::Float));
        return values_.convert({values_.call("transpose", arguments), call.type.withBase(Base::Float)},
                               call.type);
    }
    const std::string_view pattern = patternFor(intrinsic, first, stage_);
    if (intrinsic.name == "determinant")
        return {expand(pattern, arguments, call.type), call.type};
    GlslValue result =
        values_.componentWise(call.type, std::move(arguments),
                              [&](auto rows, const Type& type) { return expand(pattern, rows, type); });
    if (first.isGrid() && intrinsic.result() == 'y')
        return {values_.call(intrinsic.name, std::span(&result, 1)), call.type};
    return result;
}

} // namespace shaderpot::lang
