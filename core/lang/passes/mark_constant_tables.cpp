#include "core/lang/passes/passes.h"

#include <algorithm>

namespace shaderpot::lang {

namespace {

/// An array among the operands does not count: the printer would repeat all of it for each element that it
/// takes.
bool isMadeOfLiterals(const Expression& expression)
{
    using enum Expression::Kind;
    const Expression::Kind kind = expression.kind;
    const auto isLiteralData = [](const Expression& operand) {
        return !operand.type.isArray() && isMadeOfLiterals(operand);
    };
    return (kind == Literal || kind == Construct || kind == Convert || kind == Unary) &&
           std::ranges::all_of(expression.operands, isLiteralData);
}

} // namespace

void markConstantTables(StageTree& tree)
{
    for (Variable* global : tree.globals) {
        if (global->type.isArray() && !global->isWritten && global->initializer &&
            isMadeOfLiterals(*global->initializer))
            global->isCompileTimeConstant = true;
    }
}

} // namespace shaderpot::lang
