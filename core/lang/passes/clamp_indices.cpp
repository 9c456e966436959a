#include "core/lang/passes/glsl_built_ins.h"
#include "core/lang/passes/passes.h"
#include "core/lang/passes/tree_editing.h"

namespace shaderpot::lang {

void clampIndices(StageTree& tree)
{
    rewriteExpressions(tree, [](Expression& access) {
        if (access.kind != Expression::Kind::Index)
            return;
        Expression& index = access.operands[1];
        if (const std::optional<double> constant =
                constantValue(index)) { // The checker has seen that it fits.
            index = intLiteral(long(*constant));
            return;
        }
        const Type type = index.type;
        const int last = access.operands[0].type.length() - 1;
        index = callOf(clampBuiltIn, type,
                       listOf(std::move(index), literal(0, type.base), literal(last, type.base)));
    });
}

} // namespace shaderpot::lang
