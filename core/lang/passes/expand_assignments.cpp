#include "core/lang/passes/passes.h"
#include "core/lang/passes/tree_editing.h"

namespace shaderpot::lang {

namespace {

/// Whether it is just `a op= b`, `a++` or `a--`, on a scalar or a vector. With a conversion in between it is
/// not, and on matrices GLSL's operators do not all work component by component.
bool hasGlslOperator(const Expression& assignment)
{
    const Expression& value = assignment.operands[1];
    return value.kind == Expression::Kind::Binary && value.operands[0].kind == Expression::Kind::Current &&
           !assignment.type.isGrid() && !isMatrixSwizzle(assignment.operands[0]);
}

} // namespace

void expandAssignments(StageTree& tree)
{
    rewriteExpressions(tree, [&](Expression& expression) {
        if (isAssignment(expression) && !hasGlslOperator(expression) && readsCurrent(expression.operands[1]))
            spellOutAssignment(tree, expression);
    });
}

} // namespace shaderpot::lang
