#include "core/lang/passes/tree_building.h"
#include "core/lang/sema/intrinsics.h"
#include "core/lang/source/operators.h"

namespace shaderpot::lang {

using Kind = Expression::Kind;

namespace {

Expression node(Kind kind, const Type& type, std::vector<Expression> operands)
{
    return {.kind = kind, .type = type, .operands = std::move(operands)};
}

/// The branches of an `if` and the body of a loop are always blocks.
Statement asBlock(Statement statement)
{
    return statement.kind == Statement::Kind::Block ? std::move(statement)
                                                    : block(listOf(std::move(statement)));
}

} // namespace

Expression literal(double value, Base base)
{
    return {.kind = Kind::Literal, .type = {base}, .value = value};
}

Expression intLiteral(long value)
{
    return literal(double(value), Base::Int);
}

Expression floatLiteral(double value)
{
    return literal(value, Base::Float);
}

Expression boolLiteral(bool value)
{
    return literal(value, Base::Bool);
}

Expression zeroOf(const Type& type)
{
    return convertedTo(type, intLiteral(0));
}

Expression valueOf(Variable& variable)
{
    return {.kind = Kind::Variable, .type = variable.type, .variable = &variable};
}

Expression partOf(Expression whole, int index)
{
    const Type type = whole.type;
    if (type.isArray() || type.isGrid())
        return elementOf(std::move(whole), intLiteral(index));
    Expression part = type.isStruct()
                          ? node(Kind::Field, type.structure->fields[index].type, listOf(std::move(whole)))
                          : node(Kind::Swizzle, {type.base}, listOf(std::move(whole)));
    part.indices = {index};
    return part;
}

Expression elementOf(Expression whole, Expression index)
{
    const Type type = whole.type.element();
    return node(Kind::Index, type, listOf(std::move(whole), std::move(index)));
}

Expression swizzleOf(Variable& vector, std::string_view components)
{
    Expression swizzle = node(Kind::Swizzle, Type::scalarOrVector(vector.type.base, int(components.size())),
                              listOf(valueOf(vector)));
    for (const char letter : components)
        swizzle.indices.push_back(int(std::string_view("xyzw").find(letter)));
    return swizzle;
}

Expression convertedTo(const Type& type, Expression value)
{
    return value.type == type ? std::move(value) : node(Kind::Convert, type, listOf(std::move(value)));
}

Expression construct(const Type& type, std::vector<Expression> pieces)
{
    return node(Kind::Construct, type, std::move(pieces));
}

Expression logicalNot(Expression value)
{
    Expression result = node(Kind::Unary, boolType, listOf(std::move(value)));
    result.symbol = "!";
    return result;
}

Expression binary(Expression left, std::string_view symbol, Expression right)
{
    const Type type = left.type;
    Expression result = node(Kind::Binary, isComparison(symbol) ? type.withBase(Base::Bool) : type,
                             listOf(std::move(left), convertedTo(type, std::move(right))));
    result.symbol = symbol;
    return result;
}

Expression conditional(Expression condition, Expression whenTrue, Expression whenFalse)
{
    const Type type = whenTrue.type;
    return node(Kind::Conditional, type,
                listOf(std::move(condition), std::move(whenTrue), std::move(whenFalse)));
}

Expression assignment(Expression target, Expression value)
{
    const Type type = target.type;
    return node(Kind::Assign, type, listOf(std::move(target), convertedTo(type, std::move(value))));
}

Expression compoundAssignment(Variable& target, std::string_view symbol, Expression value)
{
    return assignment(valueOf(target), binary({Kind::Current, target.type}, symbol, std::move(value)));
}

Expression callOf(Function& function, std::vector<Expression> arguments)
{
    Expression call = node(Kind::Call, function.returnType, std::move(arguments));
    call.function = &function;
    return call;
}

Expression callOf(const Intrinsic& intrinsic, const Type& result, std::vector<Expression> arguments)
{
    Expression call = node(Kind::Intrinsic, result, std::move(arguments));
    call.intrinsic = &intrinsic;
    return call;
}

Expression callOf(std::string_view intrinsic, const Type& result, std::vector<Expression> arguments)
{
    return callOf(findIntrinsics(intrinsic).front(), result, std::move(arguments));
}

Expression sequence(std::vector<Expression> steps, Expression value)
{
    const Type type = value.type;
    for (size_t i = steps.size(); i-- > 0;)
        value = node(Kind::Comma, type, listOf(std::move(steps[i]), std::move(value)));
    return value;
}

Statement evaluate(Expression expression)
{
    return {.kind = Statement::Kind::Evaluate, .expressions = listOf(std::move(expression))};
}

Statement assign(Variable& target, Expression value)
{
    return evaluate(assignment(valueOf(target), std::move(value)));
}

Statement declare(Variable& variable)
{
    return {.kind = Statement::Kind::Declare, .variable = &variable};
}

Statement block(std::vector<Statement> statements)
{
    return {.kind = Statement::Kind::Block, .children = std::move(statements)};
}

Statement ifThen(Expression condition, Statement body)
{
    return {.kind = Statement::Kind::If,
            .expressions = listOf(std::move(condition)),
            .children = listOf(asBlock(std::move(body)))};
}

Statement returnNothing()
{
    return {Statement::Kind::Return};
}

Statement returnValue(Expression value)
{
    return {.kind = Statement::Kind::Return, .expressions = listOf(std::move(value))};
}

Statement countingLoop(Variable& counter, Expression bound, Statement body)
{
    Statement loop{.kind = Statement::Kind::Loop,
                   .expressions = listOf(binary(valueOf(counter), "<", std::move(bound)),
                                         compoundAssignment(counter, "+", intLiteral(1))),
                   .children = listOf(asBlock(std::move(body)))};
    return block(listOf(declare(counter), std::move(loop)));
}

void append(Statement& block, Statement statement)
{
    block.children.push_back(std::move(statement));
}

void prepend(Statement& block, std::vector<Statement> statements)
{
    block.children.insert(block.children.begin(), std::make_move_iterator(statements.begin()),
                          std::make_move_iterator(statements.end()));
}

} // namespace shaderpot::lang
