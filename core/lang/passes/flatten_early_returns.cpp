#include "core/lang/passes/passes.h"
#include "core/lang/passes/tree_editing.h"

namespace shaderpot::lang {

using Kind = Statement::Kind;

namespace {

bool hasManyReturns(const Function& function)
{
    size_t returns = 0;
    forEachStatement(*function.body, [&](const Statement& each) { returns += each.kind == Kind::Return; });
    return returns > longestNestedChain;
}

class ReturnFlattener {
public:
    ReturnFlattener(StageTree& tree, const Type& returnType)
        : isRunning_(tree.makeLocal("isRunning", boolLiteral(true))),
          result_(returnType.base == Base::Void ? nullptr : &tree.makeLocal("result", zeroOf(returnType)))
    {
    }

    void flattenBody(Statement& body)
    {
        flatten(body);
        prepend(body, listOf(declare(isRunning_)));
        if (result_) {
            prepend(body, listOf(declare(*result_)));
            append(body, returnValue(valueOf(*result_)));
        }
    }

private:
    /// Loops and switches are left alone. A `return` in there must leave them too, so it stays a real one.
    void flatten(Statement& statement)
    {
        if (statement.kind == Kind::Return) {
            statement = finishing(std::move(statement.expressions));
        } else if (statement.kind == Kind::Block || statement.kind == Kind::If) {
            for (Statement& child : statement.children)
                flatten(child);
            if (statement.kind == Kind::Block)
                statement.children = skippedOnceFinished(std::move(statement.children));
        }
    }

    /// `value` is empty in a void function.
    Statement finishing(std::vector<Expression> value)
    {
        Statement code;
        if (!value.empty())
            append(code, assign(*result_, std::move(value[0])));
        append(code, assign(isRunning_, boolLiteral(false)));
        return code;
    }

    std::vector<Statement> skippedOnceFinished(std::vector<Statement> statements)
    {
        std::vector<Statement> output;
        for (Statement& statement : statements) {
            if (output.empty()) // Nothing can have returned since the block was entered.
                output.push_back(std::move(statement));
            else if (statement.kind == Kind::Declare)
                addDeclaration(*statement.variable, output);
            else
                output.push_back(ifThen(valueOf(isRunning_), std::move(statement)));
        }
        return output;
    }

    /// The variable must stay in scope for the statements after it, so only its initial value is skipped.
    void addDeclaration(Variable& variable, std::vector<Statement>& output)
    {
        output.push_back(declare(variable));
        if (!variable.initializer || variable.isCompileTimeConstant)
            return;
        output.push_back(ifThen(valueOf(isRunning_), assign(variable, std::move(*variable.initializer))));
        variable.initializer.reset();
    }

    Variable& isRunning_;
    Variable* result_; ///< Null in a void function.
};

} // namespace

void flattenEarlyReturns(StageTree& tree)
{
    for (Function* function : tree.functions) {
        if (hasManyReturns(*function))
            ReturnFlattener(tree, function->returnType).flattenBody(*function->body);
    }
}

} // namespace shaderpot::lang
