// GLSL's rules for operators. The tree holds a GLSL matrix transposed: a `mat2x3`, with two columns of three,
// is the type that Cg calls `float2x3`, with two rows of three. Indexing and constructors then mean the same
// in both dialects.

#include "core/lang/sema/checker_internal.h"
#include "core/lang/sema/conversions.h"
#include "core/lang/sema/glsl_functions.h"
#include "core/lang/source/operators.h"

#include <algorithm>

namespace shaderpot::lang {

using Kind = Expression::Kind;

namespace {

/// The types that the two operands are converted to, and that of the result.
struct Operation {
    Type left;
    Type right;
    Type result;
};

bool isInteger(Base base)
{
    return base == Base::Int || base == Base::UInt;
}

/// The one of the two that the other converts to.
std::optional<Type> widerType(const Type& a, const Type& b)
{
    if (glslConversionCost(a, b))
        return b;
    return glslConversionCost(b, a) ? std::optional(a) : std::nullopt;
}

std::optional<Operation> comparison(std::string_view symbol, const Type& left, const Type& right)
{
    const std::optional<Type> common = widerType(left, right);
    if (!common || !isPlainData(*common))
        return std::nullopt;
    const bool isOrdered = common->isSingle() && common->base != Base::Bool;
    if (symbol != "==" && symbol != "!=" && !isOrdered)
        return std::nullopt;
    return Operation{*common, *common, {Base::Bool}};
}

/// A product of linear algebra. A vector is a row on the left, and a column on the right.
std::optional<Type> productType(const Type& left, const Type& right)
{
    const int columnsOfLeft = left.isGrid() ? left.rows : left.columns;
    if (columnsOfLeft != right.columns)
        return std::nullopt;
    if (left.isGrid() && right.isGrid())
        return Type::matrix(Base::Float, right.rows, left.columns);
    return Type::vector(Base::Float, left.isGrid() ? left.columns : right.rows);
}

std::optional<Operation> onMatrices(std::string_view symbol, const Type& left, const Type& right)
{
    Operation operation{left.withBase(Base::Float), right.withBase(Base::Float)};
    std::optional<Type> result;
    if (left.isSingle() || right.isSingle())
        result = left.isSingle() ? right : left;
    else if (symbol == "*")
        result = productType(left, right);
    else if (left == right)
        result = left;
    if (!result)
        return std::nullopt;
    operation.result = *result;
    return operation;
}

std::optional<Operation> arithmetic(std::string_view symbol, const Type& left, const Type& right)
{
    if (!left.isNumeric() || !right.isNumeric() || left.base == Base::Bool || right.base == Base::Bool)
        return std::nullopt;
    if ((isBitwise(symbol) || symbol == "%") && !(isInteger(left.base) && isInteger(right.base)))
        return std::nullopt;
    if (left.isGrid() || right.isGrid())
        return onMatrices(symbol, left, right);
    const bool isShift = symbol == "<<" || symbol == ">>";
    if (left.columns != right.columns && !right.isSingle() && (isShift || !left.isSingle()))
        return std::nullopt;
    const Type type =
        (left.isSingle() ? right : left).withBase(isShift ? left.base : std::max(left.base, right.base));
    return Operation{type, type, type};
}

std::optional<Operation> operationFor(std::string_view symbol, const Type& left, const Type& right)
{
    const Type boolean{Base::Bool};
    if (isLogical(symbol) || symbol == "^^")
        return left == boolean && right == boolean ? std::optional(Operation{boolean, boolean, boolean})
                                                   : std::nullopt;
    return isComparison(symbol) ? comparison(symbol, left, right) : arithmetic(symbol, left, right);
}

/// Adds what people most likely wanted, where the operator would have worked in Cg.
Message withAdvice(const Message& problem, std::string_view symbol, const Type& left, const Type& right)
{
    if (!left.isNumeric() || !right.isNumeric())
        return problem;
    if (symbol == "%" && (isFloating(left.base) || isFloating(right.base)))
        return {"glsl-use-mod", "{}; for floats, use mod(a, b)", problem};
    if (isComparison(symbol) && left.shape == Shape::Vector && left.columns == right.columns)
        return {"glsl-use-less-than", "{}; compare vectors with lessThan() and its kin", problem};
    return problem;
}

} // namespace

Expression Checker::makeGlslBinary(const syntax::Name& symbol, Expression left, Expression right)
{
    const std::optional<Operation> operation = operationFor(symbol.text, left.type, right.type);
    if (!operation)
        return error(symbol.location, withAdvice(wrongOperands(symbol.text, left.type, right.type),
                                                 symbol.text, left.type, right.type));

    // The tree's own operators work component by component.
    const bool isOnWholeValues =
        left.type.isGrid() || right.type.isGrid() || (isComparison(symbol.text) && !left.type.isSingle());
    Expression result = makeExpression(isOnWholeValues ? Kind::Intrinsic : Kind::Binary, operation->result,
                                       symbol.location, converted(std::move(left), operation->left),
                                       converted(std::move(right), operation->right));
    if (isOnWholeValues)
        result.intrinsic = &glslOperator(symbol.text);
    else
        result.symbol = symbol.text == "^^" ? "!=" : symbol.text;
    return result;
}

bool Checker::suitsGlslUnary(std::string_view symbol, const Type& operand)
{
    return symbol == "!" ? operand == Type{Base::Bool} : operand.base != Base::Bool;
}

Expression Checker::checkGlslConditional(const syntax::Expression& expression)
{
    const Location& location = expression.token.location;
    Expression condition = checkCondition(expression.operands[0]);
    // Both branches may be calls that return nothing.
    Expression whenTrue = checkExpression(expression.operands[1]);
    Expression whenFalse = checkExpression(expression.operands[2]);
    if (condition.isError() || whenTrue.isError() || whenFalse.isError())
        return {.location = location};
    const std::optional<Type> type = widerType(whenTrue.type, whenFalse.type);
    if (!type || isSampler(type->base))
        return error(location, cannotChoose(whenTrue.type, whenFalse.type));
    return makeExpression(Kind::Conditional, *type, location, std::move(condition),
                          converted(std::move(whenTrue), *type), converted(std::move(whenFalse), *type));
}

} // namespace shaderpot::lang
