#include "core/lang/passes/passes.h"
#include "core/lang/passes/tree_editing.h"

namespace shaderpot::lang {

void turnAlphaToMask(StageTree& tree)
{
    constexpr int mostSamples = 16;
    const Expression samples = swizzleOf(tree.rendererUniform(alphaToMaskUniform), "x");
    const Expression alpha = callOf("saturate", floatType, listOf(swizzleOf(tree.colorOutput(), "w")));
    const Expression rounded =
        convertedTo(intType, binary(binary(alpha, "*", samples), "+", floatLiteral(0.5)));
    const Expression isOff = binary(samples, "==", floatLiteral(0));
    Variable& covered = tree.makeLocal("covered", conditional(isOff, intLiteral(mostSamples), rounded));

    Variable& masks = tree.builtIn("gl_SampleMask", {.base = Base::Int, .dimensions = {1}});
    const Expression mask = binary(binary(intLiteral(1), "<<", valueOf(covered)), "-", intLiteral(1));

    Statement& code = *tree.main->body;
    append(code, declare(covered));
    append(code, evaluate(assignment(partOf(valueOf(masks), 0), mask)));
    // OpenGL ignores the mask if the target has only one sample.
    append(code, ifThen(binary(valueOf(covered), "==", intLiteral(0)), {Statement::Kind::Discard}));
}

} // namespace shaderpot::lang
