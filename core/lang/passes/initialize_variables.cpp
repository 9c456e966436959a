#include "core/lang/passes/passes.h"
#include "core/lang/passes/tree_editing.h"

namespace shaderpot::lang {

using Kind = Statement::Kind;

namespace {

/// Loops that set each element to zero. Drivers take time with the square of the stores that are written out.
Statement clearingLoops(Expression array, StageTree& tree)
{
    if (!array.type.isArray())
        return evaluate(assignment(std::move(array), intLiteral(0)));
    Variable& index = tree.makeLocal("index", intLiteral(0));
    const int length = array.type.length();
    return countingLoop(index, intLiteral(length),
                        clearingLoops(elementOf(std::move(array), valueOf(index)), tree));
}

void zeroLocalsIn(std::vector<Statement>& statements, StageTree& tree)
{
    for (auto statement = statements.begin(); statement != statements.end(); ++statement) {
        if (statement->kind != Kind::Declare || statement->variable->initializer)
            continue;
        Variable& local = *statement->variable;
        if (isLongArray(local.type))
            statement = statements.insert(statement + 1, clearingLoops(valueOf(local), tree));
        else
            local.initializer = zeroOf(local.type);
    }
}

void zeroOutParameters(Function& function)
{
    std::vector<Statement> assignments;
    for (Variable* parameter : function.parameters) {
        if (!parameter->isIn)
            assignments.push_back(assign(*parameter, intLiteral(0)));
    }
    prepend(*function.body, std::move(assignments));
}

void returnZeroAtEnd(Function& function)
{
    const std::vector<Statement>& statements = function.body->children;
    if (function.returnType.base != Base::Void &&
        (statements.empty() || statements.back().kind != Kind::Return))
        append(*function.body, returnValue(zeroOf(function.returnType)));
}

/// Their values may call functions, and need temporary variables, which GLSL allows only inside a function.
void setGlobalsInMain(StageTree& tree)
{
    std::vector<Statement> assignments;
    for (Variable* global : tree.globals) {
        if (global->isCompileTimeConstant)
            continue;
        if (global->initializer)
            assignments.push_back(assign(*global, std::move(*global->initializer)));
        else if (isLongArray(global->type))
            assignments.push_back(clearingLoops(valueOf(*global), tree));
        else
            assignments.push_back(assign(*global, intLiteral(0)));
        global->initializer.reset();
    }
    prepend(*tree.main->body, std::move(assignments));
}

} // namespace

void initializeVariables(StageTree& tree)
{
    for (Function* function : tree.functions) {
        rewriteStatements(*function->body,
                          [&](Statement& statement) { zeroLocalsIn(statement.children, tree); });
        zeroOutParameters(*function);
        returnZeroAtEnd(*function);
    }
    setGlobalsInMain(tree);
}

} // namespace shaderpot::lang
