#include "core/lang/glsl/glsl_expressions.h"

#include "core/lang/glsl/glsl_resources.h"
#include "core/lang/sema/intrinsics.h"
#include "core/lang/source/operators.h"

#include <algorithm>
#include <cmath>
#include <fmt/core.h>
#include <utility>

namespace shaderpot::lang {

using Kind = Expression::Kind;

namespace {

bool isOutArgument(const Expression& call, size_t index)
{
    return call.function ? call.function->parameters[index]->isOut
                         : call.intrinsic->parameters()[index] == 'O';
}

/// Errs towards yes: any call to a function may change a static variable.
bool mayHaveEffects(const Expression& expression)
{
    return expression.kind == Kind::Assign || expression.kind == Kind::PostAssign || expression.function ||
           (expression.intrinsic &&
            expression.intrinsic->signature.find_first_of("Ov") != std::string_view::npos) ||
           std::any_of(expression.operands.begin(), expression.operands.end(), mayHaveEffects);
}

bool isZero(const Expression& expression)
{
    return expression.kind == Kind::Convert ? isZero(expression.operands[0])
                                            : constantValue(expression) == 0.0;
}

std::string_view vectorComparison(std::string_view symbol)
{
    static const std::map<std::string_view, std::string_view> names = {
        {"<", "lessThan"},          {">", "greaterThan"}, {"<=", "lessThanEqual"},
        {">=", "greaterThanEqual"}, {"==", "equal"},      {"!=", "notEqual"}};
    return names.at(symbol);
}

} // namespace

GlslValue GlslExpressions::write(const Expression& expression)
{
    const std::vector<Expression>& operands = expression.operands;
    const Type& type = expression.type;
    switch (expression.kind) {
    case Kind::Literal: return {GlslValues::literal(expression.value, type.base), type};
    case Kind::Variable: return {values_.name(expression.variable, expression.variable->name), type};
    case Kind::Field: return GlslValues::part(write(operands[0]), expression.indices[0]);
    case Kind::Index: {
        const GlslValue object = write(operands[0]);
        if (operands[0].variable && isReadByElement(*operands[0].variable))
            return {fmt::format("{}{}({})", object.text, elementSuffix, writeIndex(expression, nullptr)),
                    type};
        return element(object, writeIndex(expression, nullptr), type);
    }
    case Kind::Swizzle: {
        Steps steps;
        GlslValue object = write(operands[0]);
        if (object.type.isGrid())
            object = values_.hold(std::move(object), steps);
        return values_.finish(swizzle(object, expression).value, steps);
    }
    case Kind::Convert:
        if (operands[0].kind == Kind::Literal && type.isSingle())
            return {GlslValues::literal(foldConversion(operands[0].value, type.base), type.base), type};
        return values_.convert(write(operands[0]), type);
    case Kind::Construct: return values_.construct(type, writeOperands(expression));
    case Kind::Unary: return writeUnary(expression);
    case Kind::Binary: return writeBinary(expression);
    case Kind::Assign: return writeAssignment(expression, false);
    case Kind::PostAssign: return writeAssignment(expression, true);
    case Kind::Current: return assignmentTargets_.back();
    case Kind::Conditional: return writeConditional(expression);
    case Kind::Comma: {
        const Steps first{writeForEffect(operands[0])};
        return values_.finish(write(operands[1]), first);
    }
    case Kind::Call:
    case Kind::Intrinsic: return writeCall(expression);
    case Kind::Error: break;
    }
    return {};
}

std::string GlslExpressions::writeForEffect(const Expression& expression)
{
    return (expression.kind == Kind::PostAssign ? writeAssignment(expression, false) : write(expression))
        .text;
}

std::vector<GlslValue> GlslExpressions::writeOperands(const Expression& expression)
{
    std::vector<GlslValue> values;
    values.reserve(expression.operands.size());
    for (const Expression& operand : expression.operands)
        values.push_back(write(operand));
    return values;
}

/// With `steps`, the result can be named more than once.
std::string GlslExpressions::writeIndex(const Expression& access, Steps* steps)
{
    const Expression& index = access.operands[1];
    if (const std::optional<double> constant = constantValue(index))
        return std::to_string(int(*constant));
    // Outside an array, drivers differ, and some crash.
    GlslValue value{fmt::format("clamp({}, 0, {})", write(index).text, access.operands[0].type.length() - 1),
                    index.type};
    return steps ? values_.hold(std::move(value), *steps).text : value.text;
}

GlslValue GlslExpressions::element(const GlslValue& object, const std::string& index, const Type& type)
{
    const bool isItsOwnElement = !object.type.isArray() && object.type.length() == 1;
    return values_.finish({isItsOwnElement ? object.text : fmt::format("{}[{}]", object.text, index), type},
                          {});
}

GlslExpressions::Place GlslExpressions::swizzle(const GlslValue& object, const Expression& expression)
{
    if (!object.type.isGrid())
        return {GlslValues::swizzle(object, expression.indices)};
    std::vector<GlslValue> parts;
    for (const int index : expression.indices) {
        const int columns = object.type.columns;
        parts.push_back(GlslValues::part(GlslValues::part(object, index / columns), index % columns));
    }
    if (parts.size() == 1)
        return {parts[0]};
    return {{values_.call(values_.typeName(expression.type), parts), expression.type}, parts};
}

GlslExpressions::Place GlslExpressions::place(const Expression& target, Steps& steps)
{
    if (target.kind == Kind::Variable)
        return {write(target)};
    const GlslValue object = place(target.operands[0], steps).value;
    if (target.kind == Kind::Field)
        return {GlslValues::part(object, target.indices[0])};
    if (target.kind == Kind::Index)
        return {element(object, writeIndex(target, &steps), target.type)};
    return swizzle(object, target);
}

std::string GlslExpressions::store(const Place& target, GlslValue value)
{
    if (target.parts.empty())
        return fmt::format("({} = {})", target.value.text, value.text);
    // Through a copy: the value may read the elements that are being set.
    const GlslValue copy = values_.temporary(value.type);
    Steps steps{copy.text + " = " + value.text};
    for (size_t i = 0; i < target.parts.size(); ++i)
        steps.push_back(target.parts[i].text + " = " + GlslValues::part(copy, int(i)).text);
    return values_.finish(copy, steps).text;
}

GlslValue GlslExpressions::writeAssignment(const Expression& expression, bool yieldsOld)
{
    Steps steps;
    const Place target = place(expression.operands[0], steps);
    assignmentTargets_.push_back(target.value);
    const std::string assignment = store(target, write(expression.operands[1]));
    assignmentTargets_.pop_back();
    if (!yieldsOld)
        return values_.finish({assignment, expression.type}, steps);
    const GlslValue old = values_.temporary(expression.type);
    steps.insert(steps.end(), {old.text + " = " + target.value.text, assignment});
    return values_.finish(old, steps);
}

GlslValue GlslExpressions::writeUnary(const Expression& expression)
{
    return values_.componentWise(expression.type, writeOperands(expression),
                                 [&](auto operands, const Type& type) {
                                     if (expression.symbol == "!" && !type.isSingle())
                                         return values_.call("not", operands);
                                     return fmt::format("({}{})", expression.symbol, operands[0].text);
                                 });
}

GlslValue GlslExpressions::writeBinary(const Expression& expression)
{
    std::vector<GlslValue> operands = writeOperands(expression);
    Steps steps;
    // Cg evaluates both sides of && and ||.
    if (isLogical(expression.symbol) && mayHaveEffects(expression.operands[1])) {
        for (GlslValue& operand : operands)
            operand = values_.hold(std::move(operand), steps);
    }
    // Direct3D gives an infinity, as a product with one does. A driver may fold the division to 0.
    const bool dividesByZero =
        expression.symbol == "/" && isFloating(expression.type.base) && isZero(expression.operands[1]);
    if (dividesByZero)
        operands[1] =
            values_.convert({GlslValues::literal(INFINITY, Base::Float), {Base::Float}}, expression.type);
    const auto apply = [&](auto rows, const Type& type) {
        return binary(dividesByZero ? "*" : expression.symbol, rows, type);
    };
    return values_.finish(values_.componentWise(expression.type, std::move(operands), apply), steps);
}

std::string GlslExpressions::binary(std::string_view symbol, std::span<const GlslValue> operands,
                                    const Type& result)
{
    const Type& type = operands[0].type;
    // The remainder has the sign of the dividend. GLSL floors it for floats and leaves it undefined for ints.
    if (symbol == "%" && type.base != Base::UInt)
        return expand(isFloating(type.base) ? findIntrinsics("fmod")[0].glsl : "($0 - $1 * ($0 / $1))",
                      operands, result);
    if (isComparison(symbol) && !type.isSingle())
        return values_.call(vectorComparison(symbol), operands);
    if (isLogical(symbol) && !type.isSingle())
        return expand(symbol == "&&" ? "mix($T(false), $1, $0)" : "mix($1, $T(true), $0)", operands, result);
    return fmt::format("({} {} {})", operands[0].text, symbol, operands[1].text);
}

GlslValue GlslExpressions::writeConditional(const Expression& expression)
{
    std::vector<GlslValue> operands = writeOperands(expression);
    if (!operands[0].type.isSingle()) {
        return values_.componentWise(expression.type, std::move(operands), [&](auto rows, const Type& type) {
            return expand("mix($2, $1, $0)", rows, type);
        });
    }
    Steps steps;
    // Cg evaluates both branches.
    if (mayHaveEffects(expression.operands[1]) || mayHaveEffects(expression.operands[2])) {
        for (GlslValue& operand : operands)
            operand = values_.hold(std::move(operand), steps);
    }
    return values_.finish({expand("($0 ? $1 : $2)", operands, expression.type), expression.type}, steps);
}

GlslValue GlslExpressions::writeCall(const Expression& call)
{
    Steps before;
    Steps after;
    std::vector<GlslValue> arguments;
    for (size_t i = 0; i < call.operands.size(); ++i) {
        const Expression& operand = call.operands[i];
        if (!isOutArgument(call, i)) {
            arguments.push_back(write(operand));
            continue;
        }
        const Place target = place(operand, before);
        const Type& type = call.function ? call.function->parameters[i]->type : call.operands[0].type;
        if (call.function && target.parts.empty() &&
            values_.typeName(type) == values_.typeName(operand.type)) {
            arguments.push_back(target.value);
            continue;
        }
        const GlslValue& copy = arguments.emplace_back(values_.temporary(type));
        if (call.function && call.function->parameters[i]->isIn)
            before.push_back(copy.text + " = " + values_.convert(target.value, type).text);
        after.push_back(store(target, values_.convert(copy, operand.type)));
    }
    GlslValue result =
        call.function
            ? GlslValue{values_.call(values_.name(call.function, call.function->name), arguments), call.type}
            : writeIntrinsic(call, std::move(arguments));
    if (after.empty())
        return values_.finish(std::move(result), before);
    if (call.type.base == Base::Void)
        before.push_back(std::exchange(result.text, "0"));
    else
        result = values_.hold(std::move(result), before);
    before.insert(before.end(), after.begin(), after.end());
    return values_.finish(std::move(result), before);
}

} // namespace shaderpot::lang
