#pragma once

#include "core/lang/passes/stage_tree.h"
#include "core/lang/passes/tree_building.h"

// What several passes need to walk a stage's tree and to rewrite it.
namespace shaderpot::lang {

/// Visits the operands before the expression itself. `rewrite` may replace what it is given.
template <typename Rewrite>
void rewriteExpressions(Expression& expression, const Rewrite& rewrite)
{
    for (Expression& operand : expression.operands)
        rewriteExpressions(operand, rewrite);
    rewrite(expression);
}

/// Visits the children before the statement itself. `rewrite` may replace what it is given.
template <typename Rewrite>
void rewriteStatements(Statement& statement, const Rewrite& rewrite)
{
    for (Statement& child : statement.children)
        rewriteStatements(child, rewrite);
    rewrite(statement);
}

/// Visits each expression that is no operand of another. Those that must stay constant are left out: the
/// labels of a switch, and the values of compile-time constants.
template <typename Visit>
void forEachOutermostExpression(StageTree& tree, const Visit& visit)
{
    const auto visitInitializer = [&](Variable* variable) {
        if (variable && variable->initializer && !variable->isCompileTimeConstant)
            visit(*variable->initializer);
    };
    for (Variable* global : tree.globals)
        visitInitializer(global);
    for (Function* function : std::vector(tree.functions)) { // A copy, as `visit` may add functions.
        rewriteStatements(*function->body, [&](Statement& statement) {
            visitInitializer(statement.variable);
            if (statement.kind == Statement::Kind::Case)
                return;
            for (Expression& expression : statement.expressions)
                visit(expression);
        });
    }
}

template <typename Rewrite>
void rewriteExpressions(StageTree& tree, const Rewrite& rewrite)
{
    forEachOutermostExpression(tree, [&](Expression& outermost) { rewriteExpressions(outermost, rewrite); });
}

/// Expressions that are to be evaluated before a value. sequence() joins them to it.
using Steps = std::vector<Expression>;

/// Returns an expression that can be repeated without evaluating `value` again. Unless `value` is a constant
/// or a part of a variable, that takes a temporary variable, and a step that sets it.
Expression hold(StageTree& tree, Expression value, Steps& steps);

/// Moves the indices in the target of an assignment into steps, so that the target can be repeated.
void holdIndices(StageTree& tree, Expression& target, Steps& steps);

/// Whether the value of an assignment reads the target, as that of `a += b` does.
bool readsCurrent(const Expression& value);

/// Turns `a[i] += b` into `(t = i, a[t] = a[t] + b)`, and `a++` into `(t = a, a = a + 1, t)`.
void spellOutAssignment(StageTree& tree, Expression& compound);

/// Whether GLSL has one type for both. It does not tell `fixed`, `half` and `float` apart.
bool areSameInGlsl(const Type& a, const Type& b);

/// Such as `m._m00_m11`, which GLSL cannot say.
bool isMatrixSwizzle(const Expression& expression);

/// Whether the array is long enough that a driver would be slow to compile a store for each element.
bool isLongArray(const Type& type);

/// A driver nests each `else if`, and all that follows each early `return`, one level deeper. Mesa's software
/// drivers ignore conditions that lie more than 80 levels deep, so longer runs of either are flattened.
constexpr size_t longestNestedChain = 24;

} // namespace shaderpot::lang
