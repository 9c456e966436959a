#include "core/lang/sema/checker_internal.h"

#include <algorithm>
#include <fmt/core.h>
#include <utility>

namespace shaderpot::lang {

using Source = syntax::Statement::Kind;
using Kind = Statement::Kind;

namespace {

/// A quick test, so that asking it of each statement of deeply nested code costs little.
bool endsInReturn(const Statement& statement)
{
    const std::vector<Statement>& children = statement.children;
    return statement.kind == Kind::Return ||
           (statement.kind == Kind::Block && !children.empty() && endsInReturn(children.back())) ||
           (statement.kind == Kind::If && children.size() == 2 &&
            std::ranges::all_of(children, endsInReturn));
}

/// Whether control can get to a `break` that leaves the loop or switch whose body is `statements`.
bool breaksOut(std::span<const Statement> statements)
{
    bool isReached = true;
    for (const Statement& statement : statements) {
        isReached |= statement.kind == Kind::Case || statement.kind == Kind::Default;
        if (!isReached)
            continue;
        const auto branchBreaksOut = [](const Statement& branch) { return breaksOut(branch.children); };
        if (statement.kind == Kind::Break ||
            (statement.kind == Kind::Block && breaksOut(statement.children)) ||
            (statement.kind == Kind::If && std::ranges::any_of(statement.children, branchBreaksOut)))
            return true;
        isReached = !endsInReturn(statement);
    }
    return false;
}

bool switchCanComplete(const std::vector<Statement>& body)
{
    bool hasDefault = false;
    bool isReached = true;
    for (const Statement& statement : body) {
        hasDefault |= statement.kind == Kind::Default;
        isReached = statement.kind == Kind::Case || statement.kind == Kind::Default ||
                    (isReached && canComplete(statement));
    }
    return isReached || !hasDefault || breaksOut(body);
}

} // namespace

bool canComplete(const Statement& statement)
{
    const std::vector<Statement>& children = statement.children;
    const double condition =
        statement.expressions.empty() ? -1 : constantValue(statement.expressions[0]).value_or(-1);
    switch (statement.kind) {
    case Kind::Return:
    case Kind::Discard: return false;
    case Kind::Block: return std::all_of(children.begin(), children.end(), canComplete);
    case Kind::If:
        return (condition != 0 && canComplete(children[0])) ||
               (condition != 1 && (children.size() == 1 || canComplete(children[1])));
    case Kind::Loop: return condition != 1 || breaksOut(children[0].children);
    case Kind::DoWhile:
        return (condition != 1 && canComplete(children[0])) || breaksOut(children[0].children);
    case Kind::Switch: return switchCanComplete(children);
    default: return true;
    }
}

Statement Checker::checkScoped(const syntax::Statement& statement)
{
    Statement block{Kind::Block, statement.location};
    locals_.emplace_back();
    if (statement.kind == Source::Block) {
        probeAt(statement, ProbePlace::Side::Inside, block.children);
        for (const syntax::Statement& child : statement.children)
            checkStatement(child, block.children);
    } else {
        checkStatement(statement, block.children);
    }
    locals_.pop_back();
    return block;
}

Expression Checker::checkCondition(const syntax::Expression& condition)
{
    if (condition.kind == syntax::Expression::Kind::Empty)
        return {.kind = Expression::Kind::Literal, .type = {Base::Bool}, .value = 1};
    Expression value = checkValue(condition);
    if (value.type.isNumeric() && !value.type.isSingle()) {
        return error(condition.start(),
                     {"vector-condition", "a condition must be one value, not a {}; use any() or all()",
                      spelt(value.type)});
    }
    return convert(std::move(value), {Base::Bool}, condition.start());
}

void Checker::checkLoop(const syntax::Statement& loop, Statements& output)
{
    if (loop.kind == Source::For) {
        // In Cg the counter lives on after its loop, so it is declared in front of it.
        inLoopHeader_ = true;
        checkStatement(loop.children[0], output);
        inLoopHeader_ = false;
    }
    Statement result{loop.kind == Source::DoWhile ? Kind::DoWhile : Kind::Loop, loop.location};
    result.expressions.push_back(checkCondition(loop.expressions[0]));
    if (loop.kind == Source::For && loop.expressions[1].kind != syntax::Expression::Kind::Empty)
        result.expressions.push_back(checkExpression(loop.expressions[1]));
    ++loopDepth_;
    result.children.push_back(checkScoped(loop.children.back()));
    --loopDepth_;
    output.push_back(std::move(result));
}

Statement Checker::checkSwitch(const syntax::Statement& statement)
{
    Statement result{Kind::Switch, statement.location};
    const syntax::Expression& selector = statement.expressions[0];
    result.expressions.push_back(convertToInt(checkValue(selector), selector.start()));
    locals_.emplace_back();
    ++switchDepth_;
    std::set<std::optional<double>> labels; // Empty for `default`.
    bool hasLabel = false;
    for (const syntax::Statement& child : statement.children[0].children) {
        if (child.kind != Source::Case && child.kind != Source::Default) {
            if (!std::exchange(hasLabel, true) && !(child.kind == Source::Block && child.children.empty()))
                error(child.location,
                      {"statement-before-case", "expected 'case' or 'default' before this statement"});
            checkStatement(child, result.children);
            continue;
        }
        hasLabel = true;
        Statement label{child.kind == Source::Case ? Kind::Case : Kind::Default, child.location};
        std::optional<double> value;
        if (child.kind == Source::Case) {
            const Location& place = child.expressions[0].start();
            label.expressions.push_back(convertToInt(checkValue(child.expressions[0]), place));
            value = foldedValue(label.expressions[0]);
            if (value)
                label.expressions[0] = {.kind = Expression::Kind::Literal,
                                        .type = {Base::Int},
                                        .location = place,
                                        .value = *value};
            else if (!label.expressions[0].isError())
                error(place, {"case-not-constant", "a case label must be a constant"});
        }
        if ((value || child.kind == Source::Default) && !labels.insert(value).second)
            error(child.location, {"repeated-case", "this switch already has that label"});
        result.children.push_back(std::move(label));
        probeAt(child, ProbePlace::Side::After, result.children);
    }
    --switchDepth_;
    locals_.pop_back();
    return result;
}

Statement Checker::checkReturn(const syntax::Statement& statement)
{
    Statement result{Kind::Return, statement.location};
    const Type& type = function_->returnType;
    if (statement.expressions.empty()) {
        if (type.base > Base::Void)
            error(statement.location,
                  {"return-without-value", "'{}' must return a {}", function_->name, spelt(type)});
        return result;
    }
    const syntax::Expression& source = statement.expressions[0];
    if (type.base != Base::Void) {
        result.expressions.push_back(convert(checkValue(source), type, source.start()));
        return result;
    }
    Expression value = checkExpression(source);
    if (value.type.base > Base::Void)
        error(source.start(),
              {"return-value-in-void", "'{}' is void, so it cannot return a value", function_->name});
    Statement block{Kind::Block, statement.location};
    block.children.push_back({Kind::Evaluate, statement.location, {std::move(value)}});
    block.children.push_back(std::move(result));
    return block;
}

void Checker::checkStatement(const syntax::Statement& statement, Statements& output)
{
    options_.cancellation.throwIfRequested();
    probeAt(statement, ProbePlace::Side::Before, output);
    const size_t first = output.size();
    checkUnprobed(statement, output);
    if (statement.kind == Source::Declare || statement.kind == Source::Evaluate ||
        statement.kind == Source::Return)
        traceResults(first, output);
    probeAt(statement, ProbePlace::Side::After, output);
}

void Checker::checkUnprobed(const syntax::Statement& statement, Statements& output)
{
    const Location& location = statement.location;
    switch (statement.kind) {
    case Source::Block:
        if (!statement.children.empty())
            output.push_back(checkScoped(statement));
        break;
    case Source::Declare:
        for (const syntax::Declaration& declaration : statement.declarations)
            declare(declaration, &output);
        break;
    case Source::Evaluate: {
        Statement result{Kind::Evaluate, location};
        result.expressions.push_back(checkExpression(statement.expressions[0]));
        output.push_back(std::move(result));
        break;
    }
    case Source::If: {
        Statement result{Kind::If, location};
        result.expressions.push_back(checkCondition(statement.expressions[0]));
        for (const syntax::Statement& branch : statement.children)
            result.children.push_back(checkScoped(branch));
        output.push_back(std::move(result));
        break;
    }
    case Source::For:
        if (isGlsl()) { // Its counter ends with the loop, so the two get a block of their own.
            locals_.emplace_back();
            checkLoop(statement, output.emplace_back(Statement{Kind::Block, location}).children);
            locals_.pop_back();
            break;
        }
        [[fallthrough]];
    case Source::While:
    case Source::DoWhile: checkLoop(statement, output); break;
    case Source::Switch: output.push_back(checkSwitch(statement)); break;
    case Source::Case:
    case Source::Default:
        error(location, {"label-outside-switch", "this label must stand directly inside a switch"});
        break;
    case Source::Break:
        if (loopDepth_ + switchDepth_ == 0)
            error(location, {"stray-break", "'break' must be inside a loop or a switch"});
        output.push_back({Kind::Break, location});
        break;
    case Source::Continue:
        if (loopDepth_ == 0)
            error(location, {"stray-continue", "'continue' must be inside a loop"});
        output.push_back({Kind::Continue, location});
        break;
    case Source::Discard: output.push_back({Kind::Discard, location}); break;
    case Source::Return: output.push_back(checkReturn(statement)); break;
    }
}

} // namespace shaderpot::lang
