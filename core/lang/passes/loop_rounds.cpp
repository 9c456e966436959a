#include "core/lang/passes/loop_rounds.h"
#include "core/lang/source/operators.h"
#include "core/lang/source/source_limits.h"

#include <algorithm>

namespace shaderpot::lang {

using Kind = Expression::Kind;

namespace {

/// `for (T i = first; i comparison bound; i = i stepSymbol step)`
struct CountedLoop {
    Base counter = Base::Int;
    double first = 0;
    std::string_view stepSymbol;
    double step = 0;
    std::string_view comparison;
    double bound = 0;
};

/// Runs the loop's counter. Empty unless it ends within limits::unguardedRounds.
std::optional<long> simulate(const CountedLoop& loop)
{
    const auto asStored = [&](double value) {
        return isFloating(loop.counter) ? double(float(value)) : foldConversion(value, loop.counter);
    };
    // Drivers round in their own ways, so two floats may never become equal.
    if (isFloating(loop.counter) && loop.comparison == "!=")
        return std::nullopt;
    std::optional<double> value = loop.first;
    for (long count = 0; value && count <= limits::unguardedRounds; ++count) {
        if (foldBinary(loop.comparison, asStored(*value), loop.bound, Base::Float) == 0)
            return count;
        value = foldBinary(loop.stepSymbol, asStored(*value), loop.step, loop.counter);
    }
    return std::nullopt;
}

/// The variable of which the target of an assignment is a part.
const Variable* rootOf(const Expression* target)
{
    while (!target->variable && !target->operands.empty())
        target = &target->operands.front();
    return target->variable;
}

template <typename Tree>
bool mayWrite(const Tree& tree, const Variable* variable)
{
    bool isWritten = false;
    forEachExpression(tree, [&](const Expression& each) {
        for (const Expression* target : targetsOf(each))
            isWritten |= rootOf(target) == variable;
    });
    return isWritten;
}

/// The value of a constant, or of a variable that starts as one and that nothing writes.
std::optional<double> fixedValue(const Expression& expression)
{
    const Variable* variable = expression.variable;
    const bool isFixed =
        variable && variable->initializer && !variable->isWritten &&
        (variable->storage == Variable::Storage::Local || variable->storage == Variable::Storage::Static);
    return constantValue(isFixed ? *variable->initializer : expression);
}

/// What `counter` holds after the statements, if one of the last few sets it to a fixed value.
std::optional<double> valueAfter(std::span<const Statement> earlier, const Variable* counter)
{
    constexpr size_t lookedAt = 8;
    for (size_t back = 1; back <= std::min(lookedAt, earlier.size()); ++back) {
        const Statement& statement = earlier[earlier.size() - back];
        if (statement.variable == counter)
            return counter->initializer ? fixedValue(*counter->initializer) : 0;
        const Expression* only =
            statement.kind == Statement::Kind::Evaluate ? &statement.expressions.front() : nullptr;
        if (only && only->kind == Kind::Assign && only->operands[0].variable == counter)
            return fixedValue(only->operands[1]);
        if (mayWrite(statement, counter) || statement.kind == Statement::Kind::Case ||
            statement.kind == Statement::Kind::Default)
            break;
    }
    return std::nullopt;
}

/// Completes `loop` from a condition that compares the counter with a fixed value, perhaps beside an `&&`.
std::optional<long> roundsUntil(const Expression& condition, const Variable* counter, CountedLoop loop)
{
    if (condition.kind != Kind::Binary)
        return std::nullopt;
    if (condition.symbol == "&&") {
        const std::optional<long> rounds = roundsUntil(condition.operands[0], counter, loop);
        return rounds ? rounds : roundsUntil(condition.operands[1], counter, loop);
    }
    const Expression& left = condition.operands[0];
    const bool isWidened = left.kind == Kind::Convert && isFloating(left.type.base);
    const std::optional<double> bound = fixedValue(condition.operands[1]);
    if (!bound || !isComparison(condition.symbol) ||
        (isWidened ? left.operands[0] : left).variable != counter)
        return std::nullopt;
    loop.comparison = condition.symbol;
    loop.bound = *bound;
    return simulate(loop);
}

} // namespace

std::optional<long> countRounds(const Statement& loop, std::span<const Statement> earlier)
{
    // Our own loops are known to end: they go over the scene's few lights, or over a filter's samples.
    constexpr long ownRounds = 8;
    if (const SourceFile& file = *loop.location.span.file;
        file.isBuiltIn() || file.name().starts_with(":/shaders/"))
        return ownRounds;
    if (constantValue(loop.expressions[0]) == 0) // A macro's `do { } while (0)`.
        return 1;

    if (loop.expressions.size() < 2 || !isAssignment(loop.expressions[1]))
        return std::nullopt;
    const Variable* counter = loop.expressions[1].operands[0].variable;
    const Expression& next = loop.expressions[1].operands[1];
    if (!counter || counter->storage != Variable::Storage::Local || !counter->type.isSingle() ||
        next.kind != Kind::Binary || next.operands[0].kind != Kind::Current ||
        mayWrite(loop.children[0], counter) || mayWrite(loop.expressions[0], counter))
        return std::nullopt;

    const std::optional<double> first = valueAfter(earlier, counter);
    const std::optional<double> step = fixedValue(next.operands[1]);
    if (!first || !step)
        return std::nullopt;
    return roundsUntil(
        loop.expressions[0], counter,
        {.counter = counter->type.base, .first = *first, .stepSymbol = next.symbol, .step = *step});
}

} // namespace shaderpot::lang
