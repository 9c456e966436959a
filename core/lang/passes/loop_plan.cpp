#include "core/lang/passes/loop_plan.h"

#include "core/lang/passes/loop_guard.h"
#include "core/lang/source/operators.h"
#include "core/lang/source/source_limits.h"

#include <ranges>
#include <span>

namespace shaderpot::lang {

namespace {

using Kind = Expression::Kind;

bool isAssignment(const Expression& expression)
{
    return expression.kind == Kind::Assign || expression.kind == Kind::PostAssign;
}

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

/// A variable that nothing writes is as good as a constant.
std::optional<double> fixedValue(const Expression& expression)
{
    const Variable* variable = expression.variable;
    const bool isFixed =
        variable && variable->initializer && !variable->isWritten &&
        (variable->storage == Variable::Storage::Local || variable->storage == Variable::Storage::Static);
    return constantValue(isFixed ? *variable->initializer : expression);
}

/// What `counter` holds after the statements, if the last few say.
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
    return loop.rounds();
}

std::optional<long> roundsOf(const Statement& loop, std::span<const Statement> earlier)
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

class Planner {
public:
    LoopPlan run(const Reach& reach, DiagnosticSink& sink)
    {
        // Backwards, a function mostly comes before its callers, which keeps the recursion shallow.
        for (const Function* function : std::views::reverse(reach.functions))
            visit(*function);
        const Function& entry = *reach.functions.front();
        if (known_[&entry].depth > limits::nesting)
            sink.error(entry.location,
                       {"calls-too-deep", "functions call each other more than {} deep", limits::nesting});
        else if (known_[&entry].work.size > limits::inlinedSize)
            sink.error(entry.location, tooManyCallsMessage());
        return std::move(plan_);
    }

private:
    struct Summary {
        Work work;
        int depth = 0;
    };

    Summary visit(const Function& function)
    {
        if (const auto known = known_.find(&function); known != known_.end())
            return known->second;
        Summary summary{.depth = ++open_ > limits::nesting ? limits::nesting : 0};
        if (summary.depth == 0)
            add(summary, *function.body, {});
        --open_;
        ++summary.depth;
        return known_[&function] = summary;
    }

    void add(Summary& summary, const Expression& root)
    {
        std::vector<const Function*> called;
        forEachExpression(root, [&](const Expression& each) {
            summary.work += {.size = 1};
            if (each.function)
                called.push_back(each.function);
        });
        for (const Function* function : called) {
            const Summary callee = visit(*function);
            summary.work += callee.work;
            summary.depth = std::max(summary.depth, callee.depth);
        }
    }

    void add(Summary& summary, const Statement& statement, std::span<const Statement> earlier)
    {
        Summary own;
        if (statement.variable && statement.variable->initializer)
            add(own, *statement.variable->initializer);
        for (const Expression& expression : statement.expressions)
            add(own, expression);
        for (size_t i = 0; i < statement.children.size(); ++i)
            add(own, statement.children[i], std::span(statement.children).first(i));
        const bool isLoop =
            statement.kind == Statement::Kind::Loop || statement.kind == Statement::Kind::DoWhile;
        if (const long cost = isLoop ? own.work.repeat(roundsOf(statement, earlier)) : 0) {
            plan_.guards[&statement] = {plan_.places.size(), cost};
            plan_.places.push_back(placeOfLoop(statement.location.span));
        }
        summary.work += own.work;
        summary.depth = std::max(summary.depth, own.depth);
    }

    LoopPlan plan_;
    std::map<const Function*, Summary> known_;
    int open_ = 0;
};

} // namespace

LoopPlan planLoops(const Reach& reach, DiagnosticSink& sink)
{
    return Planner().run(reach, sink);
}

} // namespace shaderpot::lang
