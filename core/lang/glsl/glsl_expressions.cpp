#include "core/lang/glsl/glsl_expressions.h"
#include "core/lang/source/operators.h"

#include <fmt/core.h>
#include <map>

namespace shaderpot::lang {

using Kind = Expression::Kind;

namespace {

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
    case Kind::Variable: return {values_.name(*expression.variable), type};
    case Kind::Field: return GlslValues::part(write(operands[0]), expression.indices[0]);
    case Kind::Index: return writeIndex(expression);
    case Kind::Swizzle: return GlslValues::swizzle(write(operands[0]), expression.indices);
    case Kind::Convert: return writeConversion(expression);
    case Kind::Construct: return values_.construct(type, writeOperands(expression));
    case Kind::Unary: return writeUnary(expression);
    case Kind::Binary: return writeBinary(expression);
    case Kind::Assign:
    case Kind::PostAssign: return writeAssignment(expression);
    case Kind::Conditional: return writeConditional(expression);
    case Kind::Comma: {
        const Steps first{write(operands[0]).text};
        return values_.finish(write(operands[1]), first);
    }
    case Kind::Call:
        return {GlslValues::call(values_.name(*expression.function), writeOperands(expression)), type};
    case Kind::Intrinsic: return values_.finish(writeIntrinsic(expression), {});
    case Kind::Current: // The passes leave it only where writeAssignment() looks for it.
    case Kind::Error: break;
    }
    return {};
}

std::vector<GlslValue> GlslExpressions::writeOperands(const Expression& expression)
{
    std::vector<GlslValue> values;
    values.reserve(expression.operands.size());
    for (const Expression& operand : expression.operands)
        values.push_back(write(operand));
    return values;
}

GlslValue GlslExpressions::writeIndex(const Expression& access)
{
    GlslValue object = write(access.operands[0]);
    const bool isItsOwnElement = !object.type.isArray() && object.type.length() == 1; // Such as a float1.
    if (!isItsOwnElement)
        object.text.append("[").append(write(access.operands[1]).text).append("]");
    return values_.finish({std::move(object.text), access.type}, {});
}

GlslValue GlslExpressions::writeConversion(const Expression& conversion)
{
    const Expression& value = conversion.operands[0];
    const Type& type = conversion.type;
    if (value.kind == Kind::Literal && type.isSingle())
        return {GlslValues::literal(foldConversion(value.value, type.base), type.base), type};
    return values_.convert(write(value), type);
}

GlslValue GlslExpressions::writeUnary(const Expression& expression)
{
    return values_.componentWise(expression.type, writeOperands(expression),
                                 [&](auto operands, const Type& type) {
                                     if (expression.symbol == "!" && !type.isSingle())
                                         return GlslValues::call("not", operands);
                                     return fmt::format("({}{})", expression.symbol, operands[0].text);
                                 });
}

GlslValue GlslExpressions::writeBinary(const Expression& expression)
{
    const std::string_view symbol = expression.symbol;
    const auto apply = [&](std::span<const GlslValue> operands, const Type& result) {
        const bool isVector = !operands[0].type.isSingle();
        if (isVector && isComparison(symbol))
            return GlslValues::call(vectorComparison(symbol), operands);
        if (isVector && isLogical(symbol))
            return expand(symbol == "&&" ? "mix($T(false), $1, $0)" : "mix($1, $T(true), $0)", operands,
                          result);
        return fmt::format("({} {} {})", operands[0].text, symbol, operands[1].text);
    };
    return values_.finish(values_.componentWise(expression.type, writeOperands(expression), apply), {});
}

GlslValue GlslExpressions::writeAssignment(const Expression& assignment)
{
    const std::string target = write(assignment.operands[0]).text;
    const Expression& value = assignment.operands[1];
    if (assignment.kind == Kind::PostAssign)
        return {fmt::format("({0}{1}{1})", target, value.symbol), assignment.type};
    if (value.kind == Kind::Binary && value.operands[0].kind == Kind::Current)
        return {fmt::format("({} {}= {})", target, value.symbol, write(value.operands[1]).text),
                assignment.type};
    return values_.finish({fmt::format("({} = {})", target, write(value).text), assignment.type}, {});
}

GlslValue GlslExpressions::writeConditional(const Expression& expression)
{
    std::vector<GlslValue> operands = writeOperands(expression);
    if (operands[0].type.isSingle())
        return {expand("($0 ? $1 : $2)", operands, expression.type), expression.type};
    return values_.componentWise(expression.type, std::move(operands), [&](auto rows, const Type& type) {
        return expand("mix($2, $1, $0)", rows, type);
    });
}

} // namespace shaderpot::lang
