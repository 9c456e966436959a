#include "core/lang/passes/passes.h"
#include "core/lang/passes/tree_editing.h"

namespace shaderpot::lang {

namespace {

bool hasElse(const Statement& branch)
{
    return branch.children.size() > 1;
}

/// The `if`, and each `if` that is all there is in the `else` of the one before.
std::vector<Statement*> chainFrom(Statement& first)
{
    std::vector<Statement*> chain{&first};
    while (hasElse(*chain.back())) {
        std::vector<Statement>& otherwise = chain.back()->children[1].children;
        if (otherwise.size() != 1 || otherwise[0].kind != Statement::Kind::If)
            break;
        chain.push_back(otherwise.data());
    }
    return chain;
}

/// Each link becomes `if (isOpen && condition) { isOpen = false; ... }`.
Statement flattened(const std::vector<Statement*>& chain, StageTree& tree)
{
    Variable& isOpen = tree.makeLocal("isOpen", boolLiteral(true));
    Statement code = block(listOf(declare(isOpen)));
    for (Statement* link : chain) {
        prepend(link->children[0], listOf(assign(isOpen, boolLiteral(false))));
        append(code, ifThen(binary(valueOf(isOpen), "&&", std::move(link->expressions[0])),
                            std::move(link->children[0])));
    }
    if (hasElse(*chain.back()))
        append(code, ifThen(valueOf(isOpen), std::move(chain.back()->children[1])));
    return code;
}

/// From the top down, so that each chain is met at its start.
void flattenChainsIn(Statement& statement, StageTree& tree)
{
    if (statement.kind == Statement::Kind::If) {
        if (const std::vector<Statement*> chain = chainFrom(statement); chain.size() > longestNestedChain)
            statement = flattened(chain, tree);
    }
    for (Statement& child : statement.children)
        flattenChainsIn(child, tree);
}

} // namespace

void flattenElseIfChains(StageTree& tree)
{
    for (Function* function : tree.functions)
        flattenChainsIn(*function->body, tree);
}

} // namespace shaderpot::lang
