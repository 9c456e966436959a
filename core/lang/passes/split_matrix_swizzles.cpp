#include "core/lang/passes/passes.h"
#include "core/lang/passes/tree_editing.h"

namespace shaderpot::lang {

namespace {

/// `index` counts row by row, as a swizzle's do.
Expression matrixElement(const Expression& matrix, int index)
{
    return partOf(partOf(matrix, index / matrix.type.columns), index % matrix.type.columns);
}

/// `m._m00_m11` becomes `float2(m[0].x, m[1].y)`.
Expression splitRead(Expression swizzle, StageTree& tree)
{
    Steps steps;
    const Expression matrix = hold(tree, std::move(swizzle.operands[0]), steps);
    std::vector<Expression> elements;
    elements.reserve(swizzle.indices.size());
    for (const int index : swizzle.indices)
        elements.push_back(matrixElement(matrix, index));
    return sequence(std::move(steps), construct(swizzle.type, std::move(elements)));
}

/// `m._m00_m11 = v` becomes `(t = v, m[0].x = t.x, m[1].y = t.y, t)`. The copy is needed because `v` may read
/// the elements that are being set.
Expression splitWrite(Expression swizzle, Expression value, StageTree& tree)
{
    Steps steps;
    Expression& matrix = swizzle.operands[0];
    holdIndices(tree, matrix, steps);
    Variable& copy = tree.makeVariable({}, swizzle.type, Variable::Storage::Temporary);
    steps.push_back(assignment(valueOf(copy), std::move(value)));
    for (size_t i = 0; i < swizzle.indices.size(); ++i)
        steps.push_back(assignment(matrixElement(matrix, swizzle.indices[i]), partOf(valueOf(copy), int(i))));
    return sequence(std::move(steps), valueOf(copy));
}

/// From the top down, so that the target of an assignment is not taken for a value.
void split(Expression& expression, StageTree& tree)
{
    std::vector<Expression>& operands = expression.operands;
    if (expression.kind == Expression::Kind::Assign && isMatrixSwizzle(operands[0]))
        expression = splitWrite(std::move(operands[0]), std::move(operands[1]), tree);
    else if (isMatrixSwizzle(expression))
        expression = splitRead(std::move(expression), tree);
    for (Expression& operand : operands)
        split(operand, tree);
}

} // namespace

void splitMatrixSwizzles(StageTree& tree)
{
    forEachOutermostExpression(tree, [&](Expression& expression) { split(expression, tree); });
}

} // namespace shaderpot::lang
