#include "core/lang/passes/stage_tree.h"
#include "core/lang/passes/reach.h"

#include <algorithm>
#include <unordered_map>

namespace shaderpot::lang {

using Storage = Variable::Storage;

namespace {

/// Makes copied code refer to copies of the variables and functions that the original refers to.
class Relinker {
public:
    Relinker(std::deque<Variable>& variables, std::deque<Function>& functions)
        : variables_(variables), functions_(functions)
    {
    }

    Variable* copyOf(const Variable* original) { return copyOnce(original, variableCopies_, variables_); }
    Function* copyOf(const Function* original) { return copyOnce(original, functionCopies_, functions_); }

    void relink(Function& function)
    {
        for (Variable*& parameter : function.parameters) {
            parameter = copyOf(parameter);
            parameter->initializer
                .reset(); // The checker has copied each default into the calls that need it.
        }
        relink(*function.body);
    }

    void relink(Variable& variable)
    {
        if (variable.initializer)
            relink(*variable.initializer);
    }

private:
    template <typename Node>
    static Node* copyOnce(const Node* original, std::unordered_map<const Node*, Node*>& copies,
                          std::deque<Node>& store)
    {
        Node*& copy = copies[original];
        if (!copy)
            copy = &store.emplace_back(*original);
        return copy;
    }

    void relink(Statement& statement)
    {
        if (statement.variable) {
            statement.variable = copyOf(statement.variable);
            relink(*statement.variable);
        }
        for (Expression& expression : statement.expressions)
            relink(expression);
        for (Statement& child : statement.children)
            relink(child);
    }

    void relink(Expression& expression)
    {
        if (expression.variable)
            expression.variable = copyOf(expression.variable);
        if (expression.function)
            expression.function = copyOf(expression.function);
        for (Expression& operand : expression.operands)
            relink(operand);
    }

    std::deque<Variable>& variables_;
    std::deque<Function>& functions_;
    std::unordered_map<const Variable*, Variable*> variableCopies_;
    std::unordered_map<const Function*, Function*> functionCopies_;
};

} // namespace

StageTree::StageTree(Stage kind, const Reach& reach) : stage(kind)
{
    Relinker relinker(variableStore_, functionStore_);
    for (const Variable* global : reach.globals)
        relinker.relink(*globals.emplace_back(relinker.copyOf(global)));
    for (const Function* function : reach.functions)
        relinker.relink(*functions.emplace_back(relinker.copyOf(function)));
    entry = functions.front();
}

Function& StageTree::addFunction(std::string_view name, const Type& returnType,
                                 std::vector<Variable*> parameters)
{
    Function& function = functionStore_.emplace_back(Function{
        .name = name, .returnType = returnType, .parameters = std::move(parameters), .body = Statement()});
    functions.push_back(&function);
    return function;
}

Variable& StageTree::makeVariable(std::string_view name, const Type& type, Storage storage)
{
    return variableStore_.emplace_back(Variable{.name = name, .type = type, .storage = storage});
}

Variable& StageTree::makeLocal(std::string_view name, Expression initializer)
{
    Variable& variable = makeVariable(name, initializer.type, Storage::Local);
    variable.initializer = std::move(initializer);
    return variable;
}

Variable& StageTree::addStatic(std::string_view name, Expression initializer)
{
    Variable& variable = makeLocal(name, std::move(initializer));
    variable.storage = Storage::Static;
    globals.insert(globals.begin(), &variable);
    return variable;
}

Variable* StageTree::findOwn(std::string_view name) const
{
    const auto found = std::ranges::find(ownVariables_, name, &Variable::name);
    return found == ownVariables_.end() ? nullptr : *found;
}

Variable& StageTree::makeOwn(std::string_view name, const Type& type, Storage storage)
{
    return *ownVariables_.emplace_back(&makeVariable(nameStore_.emplace_back(name), type, storage));
}

Variable& StageTree::rendererUniform(std::string_view name)
{
    if (Variable* known = findOwn(name))
        return *known;
    return *globals.emplace_back(&makeOwn(name, Type::vector(Base::Float, 4), Storage::Uniform));
}

Variable& StageTree::builtIn(std::string_view name, const Type& type)
{
    Variable* known = findOwn(name);
    return known ? *known : makeOwn(name, type, Storage::Interface);
}

Variable& StageTree::connect(std::string_view name, const Type& type, int location, bool isOutput)
{
    if (Variable* known = findOwn(name))
        return *known;
    Variable& variable = makeOwn(name, type, Storage::Interface);
    connections.push_back({&variable, location, isOutput});
    return variable;
}

Variable& StageTree::colorOutput()
{
    return connect("outColor", Type::vector(Base::Float, 4), 0, true);
}

} // namespace shaderpot::lang
