#include "core/lang/glsl/glsl_expressions.h"
#include "core/lang/sema/intrinsics.h"

#include <fmt/core.h>

namespace shaderpot::lang {

namespace {

/// The row's GLSL, or another pattern where GLSL lacks that overload for the argument's type or in the stage.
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
        const std::string mark{'$', char('0' + i)};
        if (pattern.find(mark) != pattern.rfind(mark))
            held[i] = values_.hold(std::move(held[i]), steps);
    }
    std::string text;
    for (size_t i = 0; i < pattern.size(); ++i) {
        if (pattern[i] != '$')
            text += pattern[i];
        else if (const char mark = pattern[++i]; mark == 'T' || mark == 'R')
            text += values_.typeName(mark == 'T' ? held[0].type : result);
        else if (mark == '*')
            text += GlslValues::list(held);
        else
            text += held[mark - '0'].text;
    }
    return values_.finish({std::move(text), result}, steps).text;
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
        return {GlslValues::call(result.isSingle() ? "dot" : "outerProduct", swapped), result};
    return {expand("($0 * $1)", swapped, result), result};
}

GlslValue GlslExpressions::transposed(const GlslValue& matrix, const Type& result)
{
    if (!matrix.type.isGrid()) // A single row and a single column are both vectors.
        return {matrix.text, result};
    const GlslValue floats = values_.convert(matrix, matrix.type.withBase(Base::Float));
    return values_.convert(
        {GlslValues::call("transpose", std::span(&floats, 1)), result.withBase(Base::Float)}, result);
}

GlslValue GlslExpressions::writeIntrinsic(const Expression& call)
{
    const Intrinsic& intrinsic = *call.intrinsic;
    std::vector<GlslValue> arguments = writeOperands(call);
    if (intrinsic.isVerbatim)
        return {intrinsic.glsl.empty() ? GlslValues::call(intrinsic.name, arguments)
                                       : expand(intrinsic.glsl, arguments, call.type),
                call.type};
    if (intrinsic.name == "mul" || intrinsic.name == "dot")
        return product(std::move(arguments[0]), std::move(arguments[1]), call.type);
    if (intrinsic.name == "transpose")
        return transposed(arguments[0], call.type);

    const Type first = arguments[0].type;
    const std::string_view pattern = patternFor(intrinsic, first, stage_);
    if (intrinsic.name == "determinant")
        return {expand(pattern, arguments, call.type), call.type};
    GlslValue result =
        values_.componentWise(call.type, std::move(arguments),
                              [&](auto rows, const Type& type) { return expand(pattern, rows, type); });
    if (first.isGrid() &&
        intrinsic.result() == 'y') // any() or all(), which has so far given a bool for each row.
        return {GlslValues::call(intrinsic.name, std::span(&result, 1)), call.type};
    return result;
}

} // namespace shaderpot::lang
