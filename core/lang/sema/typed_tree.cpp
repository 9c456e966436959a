#include "core/lang/sema/typed_tree.h"

#include "core/lang/sema/intrinsics.h"
#include "core/lang/source/operators.h"

namespace shaderpot::lang {

bool isOutArgument(const Expression& call, size_t index)
{
    return call.function ? call.function->parameters[index]->isOut
                         : call.intrinsic && call.intrinsic->parameters()[index] == 'O';
}

std::vector<const Expression*> targetsOf(const Expression& expression)
{
    std::vector<const Expression*> targets;
    for (size_t i = 0; i < expression.operands.size(); ++i) {
        if (isAssignment(expression) ? i == 0 : isOutArgument(expression, i))
            targets.push_back(&expression.operands[i]);
    }
    return targets;
}

std::optional<double> constantValue(const Expression& expression)
{
    using Kind = Expression::Kind;
    if (!expression.type.isSingle())
        return std::nullopt;
    if (expression.kind == Kind::Literal)
        return expression.value;
    if (expression.kind == Kind::Variable)
        return expression.variable->constant;

    std::vector<double> values;
    for (const Expression& operand : expression.operands) {
        const std::optional<double> value = constantValue(operand);
        if (!value)
            return std::nullopt;
        values.push_back(*value);
    }
    switch (expression.kind) {
    case Kind::Convert:
    case Kind::Construct:
    case Kind::Swizzle: return foldConversion(values[0], expression.type.base);
    case Kind::Unary: return foldUnary(expression.symbol, values[0], expression.type.base);
    case Kind::Binary:
        return foldBinary(expression.symbol, values[0], values[1], expression.operands[0].type.base);
    case Kind::Conditional: return values[0] != 0 ? values[1] : values[2];
    default: return std::nullopt;
    }
}

} // namespace shaderpot::lang
