#include "core/lang/passes/passes.h"
#include "core/lang/passes/tree_editing.h"
#include "core/lang/sema/intrinsics.h"

namespace shaderpot::lang {

namespace {

/// The type that the callee writes for an `out` argument.
const Type& writtenType(const Expression& call, size_t index)
{
    if (call.function)
        return call.function->parameters[index]->type;
    return call.operands[call.intrinsic->isVerbatim ? index : 0].type;
}

/// An intrinsic always gets a copy, since its GLSL may name an argument twice, or write one before it has
/// read another.
bool needsCopy(const Expression& call, size_t index)
{
    const Expression& argument = call.operands[index];
    return call.intrinsic || isMatrixSwizzle(argument) ||
           !areSameInGlsl(argument.type, writtenType(call, index));
}

/// `f(a)` becomes `(t = a, result = f(t), a = t, result)`.
void convertArgumentsOf(Expression& call, StageTree& tree)
{
    Steps before;
    Steps after;
    for (size_t i = 0; i < call.operands.size(); ++i) {
        if (!isOutArgument(call, i) || !needsCopy(call, i))
            continue;
        Expression& argument = call.operands[i];
        Variable& copy = tree.makeVariable({}, writtenType(call, i), Variable::Storage::Temporary);
        holdIndices(tree, argument, before);
        if (call.function && call.function->parameters[i]->isIn)
            before.push_back(assignment(valueOf(copy), argument));
        after.push_back(assignment(std::move(argument), valueOf(copy)));
        argument = valueOf(copy);
    }
    if (after.empty())
        return;

    Expression result = intLiteral(0);
    if (call.type.base == Base::Void)
        before.push_back(std::move(call));
    else
        result = hold(tree, std::move(call), before);
    call = sequence(std::move(before), sequence(std::move(after), std::move(result)));
}

} // namespace

void convertOutArguments(StageTree& tree)
{
    rewriteExpressions(tree, [&](Expression& expression) {
        if (expression.function || expression.intrinsic)
            convertArgumentsOf(expression, tree);
    });
}

} // namespace shaderpot::lang
