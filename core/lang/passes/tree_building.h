#pragma once

#include "core/lang/sema/typed_tree.h"

// Short ways for the passes to write typed code. Nothing here is checked, and the nodes have no location.
namespace shaderpot::lang {

inline const Type voidType{Base::Void};
inline const Type boolType{Base::Bool};
inline const Type intType{Base::Int};
inline const Type floatType{Base::Float};
inline const Type float4Type = Type::vector(Base::Float, 4);

/// A vector of the items. Unlike a braced list, this moves them.
template <typename First, typename... Rest>
std::vector<First> listOf(First first, Rest... rest)
{
    std::vector<First> list;
    list.reserve(1 + sizeof...(rest));
    list.push_back(std::move(first));
    (list.push_back(std::move(rest)), ...);
    return list;
}

// Expressions

Expression literal(double value, Base base);
Expression intLiteral(long value);
Expression floatLiteral(double value);
Expression boolLiteral(bool value);
/// Zero in every scalar of the type.
Expression zeroOf(const Type& type);
Expression valueOf(Variable& variable);
/// A struct's field, an array's element, a matrix's row or a vector's component.
Expression partOf(Expression whole, int index);
Expression elementOf(Expression whole, Expression index);
/// `components` is made of x, y, z and w.
Expression swizzleOf(Variable& vector, std::string_view components);
/// `value` itself, if it has that type already.
Expression convertedTo(const Type& type, Expression value);
Expression construct(const Type& type, std::vector<Expression> pieces);
Expression logicalNot(Expression value);
/// `right` is converted to the type of `left`.
Expression binary(Expression left, std::string_view symbol, Expression right);
Expression conditional(Expression condition, Expression whenTrue, Expression whenFalse);
/// `value` is converted to the type of `target`.
Expression assignment(Expression target, Expression value);
/// `target += value`, or the like.
Expression compoundAssignment(Variable& target, std::string_view symbol, Expression value);
Expression callOf(Function& function, std::vector<Expression> arguments = {});
Expression callOf(const Intrinsic& intrinsic, const Type& result, std::vector<Expression> arguments = {});
/// Calls one of Cg's intrinsic functions.
Expression callOf(std::string_view intrinsic, const Type& result, std::vector<Expression> arguments);
/// Evaluates the steps in order, and then gives `value`.
Expression sequence(std::vector<Expression> steps, Expression value);

// Statements

Statement evaluate(Expression expression);
Statement assign(Variable& target, Expression value);
Statement declare(Variable& variable);
Statement block(std::vector<Statement> statements);
/// An `if` without an `else`.
Statement ifThen(Expression condition, Statement body);
Statement returnNothing();
Statement returnValue(Expression value);
/// `for (declare counter; counter < bound; ++counter) body`
Statement countingLoop(Variable& counter, Expression bound, Statement body);

/// Each adds to a block, such as the body of a function.
void append(Statement& block, Statement statement);
void prepend(Statement& block, std::vector<Statement> statements);

} // namespace shaderpot::lang
