#include "core/lang/passes/tree_editing.h"

#include <algorithm>

namespace shaderpot::lang {

using Kind = Expression::Kind;

namespace {

bool isCheapToRepeat(const Expression& expression)
{
    switch (expression.kind) {
    case Kind::Literal:
    case Kind::Variable: return true;
    case Kind::Field:
    case Kind::Index:
    case Kind::Swizzle: return std::ranges::all_of(expression.operands, isCheapToRepeat);
    case Kind::Convert: {
        const Expression& value = expression.operands[0];
        return value.kind == Kind::Literal
                   ? expression.type.isSingle()
                   : areSameInGlsl(value.type, expression.type) && isCheapToRepeat(value);
    }
    default: return false;
    }
}

Expression copyToTemporary(StageTree& tree, Expression value, Steps& steps)
{
    Variable& temporary = tree.makeVariable({}, value.type, Variable::Storage::Temporary);
    steps.push_back(assignment(valueOf(temporary), std::move(value)));
    return valueOf(temporary);
}

void replaceCurrent(Expression& expression, const Expression& target)
{
    if (expression.kind == Kind::Current) {
        expression = target;
    } else if (!isAssignment(expression)) { // In there, Current is the target of that assignment.
        for (Expression& operand : expression.operands)
            replaceCurrent(operand, target);
    }
}

} // namespace

Expression hold(StageTree& tree, Expression value, Steps& steps)
{
    return isCheapToRepeat(value) ? std::move(value) : copyToTemporary(tree, std::move(value), steps);
}

void holdIndices(StageTree& tree, Expression& target, Steps& steps)
{
    if (target.kind == Kind::Variable)
        return;
    holdIndices(tree, target.operands[0], steps);
    if (target.kind == Kind::Index && target.operands[1].kind != Kind::Literal)
        target.operands[1] = copyToTemporary(tree, std::move(target.operands[1]), steps);
}

bool readsCurrent(const Expression& value)
{
    return value.kind == Kind::Current ||
           (!isAssignment(value) && std::ranges::any_of(value.operands, readsCurrent));
}

void spellOutAssignment(StageTree& tree, Expression& compound)
{
    Steps steps;
    Expression& target = compound.operands[0];
    holdIndices(tree, target, steps);
    replaceCurrent(compound.operands[1], target);
    if (compound.kind == Kind::Assign) {
        compound = sequence(std::move(steps), std::move(compound));
        return;
    }
    Expression oldValue = copyToTemporary(tree, target, steps);
    compound.kind = Kind::Assign;
    steps.push_back(std::move(compound));
    compound = sequence(std::move(steps), std::move(oldValue));
}

bool areSameInGlsl(const Type& a, const Type& b)
{
    return a == b || (isFloating(a.base) && isFloating(b.base) && a.withBase(b.base) == b);
}

bool isMatrixSwizzle(const Expression& expression)
{
    return expression.kind == Kind::Swizzle && expression.operands[0].type.isGrid();
}

bool isLongArray(const Type& type)
{
    return type.isArray() && type.scalarCount() > 128;
}

} // namespace shaderpot::lang
