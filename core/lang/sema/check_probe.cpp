#include "core/lang/sema/checker_internal.h"
#include "core/lang/sema/intrinsics.h"

#include <algorithm>
#include <fmt/format.h>

// Which values a probe records depends on the names that are in scope, so the checker marks them. The passes
// do the recording.
namespace shaderpot::lang {

using Kind = Expression::Kind;

namespace {

bool changesSomething(const Expression& expression)
{
    bool changes = false;
    forEachExpression(expression, [&](const Expression& part) { changes |= !targetsOf(part).empty(); });
    return changes;
}

/// Such as `o.uv`. Empty unless the expression is a variable that the user's code names, or a member of one.
std::string pathOf(const Expression& expression)
{
    if (expression.kind == Kind::Variable)
        return writtenAt(expression.location) ? std::string(expression.variable->name) : "";
    const std::string owner = expression.kind == Kind::Field ? pathOf(expression.operands[0]) : "";
    return owner.empty()
               ? owner
               : fmt::format("{}.{}", owner,
                             expression.operands[0].type.structure->fields[expression.indices[0]].name);
}

Expression valueOf(Variable& variable)
{
    return {
        .kind = Kind::Variable, .type = variable.type, .location = variable.location, .variable = &variable};
}

/// The variables that a statement sets, or the value that it returns, each with its label.
std::vector<std::pair<Expression, std::string>> resultsOf(const Statement& statement)
{
    using enum Statement::Kind;
    std::vector<std::pair<Expression, std::string>> results;
    if (statement.kind == Declare && statement.variable->initializer && !statement.variable->isLoopCounter)
        results.emplace_back(valueOf(*statement.variable), pathOf(valueOf(*statement.variable)));
    if (statement.kind == Return && !statement.expressions.empty() &&
        statement.expressions[0].type.isNumeric() && !changesSomething(statement.expressions[0]))
        results.emplace_back(statement.expressions[0], "return");
    if (statement.kind != Evaluate && statement.kind != Declare)
        return results;
    forEachExpression(statement, [&](const Expression& part) {
        for (const Expression* target : targetsOf(part)) {
            while (pathOf(*target).empty() && !target->operands.empty()) // For `a[i].x`, all of `a`.
                target = target->operands.data();
            results.emplace_back(*target, pathOf(*target));
        }
    });
    return results;
}

} // namespace

/// Whether the probe asks for all the locals, and the function that is being checked is the user's.
bool Checker::isTracing() const
{
    return options_.probe && !options_.probedExpression && !functionStart_.file->isBuiltIn();
}

void Checker::markForProbe(Expression value, std::string label, const Span& place, Statements& output)
{
    const bool isInLoop = loopDepth_ > 0;
    const bool isInEntryPoint =
        std::ranges::count(options_.entryPoints, function_->name, &syntax::Name::text) > 0;
    output.push_back({.kind = Statement::Kind::Probe,
                      .location = {place},
                      .expressions = {std::move(value)},
                      .probeSlot = int(program_.probeSlots.size())});
    program_.probeSlots.push_back({.file = place.file->name(),
                                   .line = options_.probedExpression ? options_.probe->line : place.line(),
                                   .label = std::move(label),
                                   .mayRepeat = isInLoop || !isInEntryPoint,
                                   .isInLoop = isInLoop});
}

void Checker::probeAt(const syntax::Statement& statement, ProbePlace::Side side, Statements& output)
{
    if (std::ranges::count(probePlaces_, ProbePlace{&statement, side}) == 0)
        return;
    const Expression value = checkValue(*options_.probedExpression);
    if (changesSomething(value))
        error(value.location,
              {"probe-changes-something", "a probe must not change anything; take the variable alone"});
    else if (isSampler(value.type.base) || value.type.base == Base::Stream)
        error(value.location, {"probe-of-opaque-type", "a {} has no value to show; probe a lookup in it",
                               toString(value.type)});
    else
        markForProbe(value, options_.probe->expression, statement.location.span, output);
}

void Checker::traceResults(size_t first, Statements& output)
{
    if (!isTracing() || inLoopHeader_)
        return;
    Statements marks;
    for (const Statement& statement : std::span(output).subspan(first)) {
        for (auto& [value, label] : resultsOf(statement)) {
            if (!label.empty())
                markForProbe(std::move(value), std::move(label), statement.location.span, marks);
        }
    }
    const bool returns = output.size() > first && output.back().kind == Statement::Kind::Return;
    output.insert(output.end() - int(returns), marks.begin(), marks.end());
}

void Checker::traceParameters(const Function& function, Statement& body)
{
    if (!isTracing())
        return;
    Statements marks;
    for (Variable* parameter : function.parameters) {
        if (parameter->isIn && !parameter->name.empty())
            markForProbe(valueOf(*parameter), std::string(parameter->name), parameter->location.span, marks);
    }
    body.children.insert(body.children.begin(), marks.begin(), marks.end());
}

} // namespace shaderpot::lang
