#include "core/lang/passes/passes.h"
#include "core/lang/passes/tree_editing.h"

namespace shaderpot::lang {

using Kind = Statement::Kind;

namespace {

/// `if (condition) discard;`, with no `else`.
bool isProtectedDiscard(const Statement& statement)
{
    if (statement.kind != Kind::If || statement.children.size() > 1)
        return false;
    const std::vector<Statement>& body = statement.children[0].children;
    return body.size() == 1 && body[0].kind == Kind::Discard;
}

void protectDiscardsIn(Statement& statement)
{
    if (statement.kind == Kind::Discard) {
        statement = ifThen(boolLiteral(true), {Kind::Discard});
    } else if (!isProtectedDiscard(statement)) {
        for (Statement& child : statement.children)
            protectDiscardsIn(child);
    }
}

} // namespace

void protectDiscards(StageTree& tree)
{
    for (Function* function : tree.functions)
        protectDiscardsIn(*function->body);
}

} // namespace shaderpot::lang
