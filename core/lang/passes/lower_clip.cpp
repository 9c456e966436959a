#include "core/lang/passes/passes.h"
#include "core/lang/passes/tree_editing.h"
#include "core/lang/sema/intrinsics.h"

namespace shaderpot::lang {

namespace {

/// Unlike Cg's any(), it takes only booleans, so it need not compare them with zero.
constexpr Intrinsic anyTrue{"any", "y:T", Intrinsic::Domain::Any, "any($0)", "$0"};

/// clip() can stand inside an expression, where a statement cannot.
Function& addDiscardFunction(StageTree& tree)
{
    Variable& condition = tree.makeVariable("condition", boolType, Variable::Storage::Parameter);
    Function& function = tree.addFunction("discardIf", voidType, {&condition});
    append(*function.body, ifThen(valueOf(condition), {Statement::Kind::Discard}));
    return function;
}

} // namespace

void lowerClip(StageTree& tree)
{
    if (tree.stage != Stage::Fragment)
        return;
    const Intrinsic* clip = findIntrinsics("clip").data();
    Function* discardIf = nullptr;
    rewriteExpressions(tree, [&](Expression& expression) {
        if (expression.intrinsic != clip)
            return;
        if (!discardIf)
            discardIf = &addDiscardFunction(tree);
        Expression isNegative = binary(std::move(expression.operands[0]), "<", intLiteral(0));
        expression = callOf(*discardIf, listOf(callOf(anyTrue, boolType, listOf(std::move(isNegative)))));
    });
}

} // namespace shaderpot::lang
