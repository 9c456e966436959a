#include "core/lang/compiled/loop_budget.h"
#include "core/lang/passes/glsl_built_ins.h"
#include "core/lang/passes/loop_rounds.h"
#include "core/lang/passes/passes.h"
#include "core/lang/passes/tree_editing.h"
#include "core/lang/source/source_limits.h"

#include <algorithm>
#include <unordered_map>

namespace shaderpot::lang {

using Kind = Statement::Kind;

namespace {

/// The variables and functions with which a stage keeps its budget and takes part in a trial.
class Budget {
public:
    explicit Budget(StageTree& tree)
        : tree_(tree), settings_(tree.rendererUniform(loopUniforms[int(tree.stage)])),
          left_(tree.addStatic("shaderpot_budget", convertedTo(intType, swizzleOf(settings_, "x")))),
          culprit_(tree.addStatic("shaderpot_culprit", intLiteral(0))), endLoop_(addEndLoopFunction())
    {
    }

    /// Makes each round of the loop take `cost` from the budget, and the loop stop when that is spent.
    void guard(Statement& loop, long cost)
    {
        const Span& keyword = loop.location.span;
        const auto [line, column] = keyword.file->position(keyword.offset);
        tree_.code.loops.push_back({keyword.file->name(), line, column, countCharacters(keyword.text())});

        const Expression isSpent =
            binary(compoundAssignment(left_, "-", intLiteral(cost)), "<", intLiteral(0));
        prepend(loop.children[0], listOf(ifThen(isSpent, {Kind::Break})));
        Variable& before = tree_.makeLocal("shaderpot_before", valueOf(left_));
        Expression end = callOf(endLoop_, listOf(intLiteral(std::ssize(tree_.code.loops)), valueOf(before)));
        loop = block(listOf(declare(before), std::move(loop), evaluate(std::move(end))));
    }

    /// Makes the stage draw, in a trial, whether it ran out of budget.
    void addTrial()
    {
        Function& hasOverrun = addOverrunFunction();
        if (tree_.stage == Stage::Fragment)
            addFragmentTrial(hasOverrun);
        else if (tree_.stage == Stage::Vertex)
            addVertexTrial(hasOverrun);
        else
            addGeometryTrial(hasOverrun);
    }

private:
    Expression isTrial() { return binary(swizzleOf(settings_, "y"), ">", floatLiteral(0)); }

    /// `endLoop(number, budget before the loop)` keeps track of the loop to blame. That is the innermost loop
    /// that spent most of the budget, not the one that happened to spend the last of it: a loop takes the
    /// blame from an earlier or inner one only if it has spent over twice as much.
    Function& addEndLoopFunction()
    {
        Variable& number = tree_.makeVariable("number", intType, Variable::Storage::Parameter);
        Variable& before = tree_.makeVariable("before", intType, Variable::Storage::Parameter);
        Variable& mostSpent = tree_.addStatic("shaderpot_mostSpent", intLiteral(-1));
        const Expression spent = binary(valueOf(before), "-", valueOf(left_));

        Function& function = tree_.addFunction(endLoopFunction, voidType, {&number, &before});
        function.body =
            block(listOf(assign(left_, callOf("max", intType, listOf(valueOf(left_), intLiteral(-1)))),
                         ifThen(binary(spent, ">", binary(intLiteral(2), "*", valueOf(mostSpent))),
                                block(listOf(assign(mostSpent, spent), assign(culprit_, valueOf(number)))))));
        return function;
    }

    /// True only in a trial, if a loop that the trial asks about was cut short.
    Function& addOverrunFunction()
    {
        // A driver whose own budget is spent ends every loop after one round, this one too.
        Variable& steps = tree_.makeLocal("steps", intLiteral(0));
        Statement driverTest = countingLoop(tree_.makeLocal("i", intLiteral(0)), swizzleOf(settings_, "w"),
                                            evaluate(compoundAssignment(steps, "+", intLiteral(2))));
        const Expression wasCutShort = binary(binary(valueOf(left_), "<", intLiteral(0)), "||",
                                              binary(valueOf(steps), "==", intLiteral(2)));
        const Expression isAskedAbout = binary(valueOf(culprit_), "<=", swizzleOf(settings_, "y"));

        Function& function = tree_.addFunction("shaderpot_hasOverrun", boolType);
        function.body =
            block(listOf(ifThen(logicalNot(isTrial()), returnValue(boolLiteral(false))), declare(steps),
                         std::move(driverTest), returnValue(binary(wasCutShort, "&&", isAskedAbout))));
        return function;
    }

    void addFragmentTrial(Function& hasOverrun)
    {
        // A fragment that has an overrun to report must not be discarded.
        for (Function* function : tree_.functions) {
            if (function == tree_.main)
                continue;
            rewriteStatements(*function->body, [&](Statement& statement) {
                if (statement.kind == Kind::Discard)
                    statement = ifThen(logicalNot(callOf(hasOverrun)), {Kind::Discard});
            });
        }
        scalePixelPositions();
        append(*tree_.main->body, ifThen(isTrial(), assign(tree_.colorOutput(), callOf(hasOverrun))));
    }

    /// A trial draws to a small target, but the shader must see the pixel positions of the whole picture.
    void scalePixelPositions()
    {
        const Expression position = swizzleOf(tree_.builtIn("gl_FragCoord", float4Type), "xy");
        const auto scale = [&](Expression& expression) {
            if (expression.indices == position.indices &&
                expression.operands[0].variable == position.operands[0].variable)
                expression = binary(position, "*", swizzleOf(settings_, "z"));
        };
        for (Statement& statement : tree_.main->body->children) {
            for (Expression& expression : statement.expressions)
                rewriteExpressions(expression, scale);
        }
    }

    Statement setPosition(Expression x, double y)
    {
        return assign(
            tree_.builtIn("gl_Position", float4Type),
            construct(float4Type, listOf(std::move(x), floatLiteral(y), floatLiteral(0.5), floatLiteral(1))));
    }

    /// The trial draws the vertices as points, of which only those that have overrun land on the target.
    void addVertexTrial(Function& hasOverrun)
    {
        const Expression x = conditional(callOf(hasOverrun), floatLiteral(0.1), floatLiteral(9));
        append(*tree_.main->body, assign(tree_.builtIn("gl_PointSize", floatType), floatLiteral(1)));
        append(*tree_.main->body, ifThen(isTrial(), setPosition(x, 0.1)));
    }

    /// In a trial the stage emits none of its own vertices, and one large triangle if it has overrun.
    void addGeometryTrial(Function& hasOverrun)
    {
        prepend(*tree_.geometry->emitter->body, listOf(ifThen(isTrial(), returnNothing())));
        Statement triangle;
        for (const auto& [x, y] : {std::pair(-0.9, -0.9), std::pair(0.9, 0.9), std::pair(-0.9, 0.9)}) {
            append(triangle, setPosition(floatLiteral(x), y));
            append(triangle, evaluate(callOf(emitVertexBuiltIn, voidType)));
        }
        append(*tree_.main->body, ifThen(callOf(hasOverrun), std::move(triangle)));
    }

    StageTree& tree_;
    Variable& settings_;
    Variable& left_;
    Variable& culprit_; ///< Counted from 1, in StageCode::loops.
    Function& endLoop_;
};

/// Finds the loops that need a guard. A guard keeps a driver from unrolling its loop, so a loop goes without
/// if it is counted and, with the loops inside it and in the functions that it calls, takes few rounds. Such
/// *free rounds* are charged to the nearest guarded loop around them.
class LoopFinder {
public:
    explicit LoopFinder(StageTree& tree) : tree_(tree) {}

    void run()
    {
        const std::vector<Function*> functions = tree_.functions;
        for (size_t i = functions.size(); i-- > 0;) {
            if (functions[i] != tree_.main)
                freeRoundsOf(*functions[i]);
        }
        if (budget_)
            budget_->addTrial();
    }

private:
    static long sum(long a, long b) { return std::min(a + b, limits::inlinedSize); }

    /// Guards the function's loops, when it is first asked about. checkCalls() has limited how deep this
    /// recurses.
    long freeRoundsOf(Function& function)
    {
        if (const auto known = freeRounds_.find(&function); known != freeRounds_.end())
            return known->second;
        const long rounds = guardLoopsIn(*function.body, {});
        return freeRounds_[&function] = rounds;
    }

    long freeRoundsOf(const Expression& root)
    {
        long rounds = 0;
        forEachExpression(root, [&](const Expression& each) {
            if (each.function)
                rounds = sum(rounds, freeRoundsOf(*each.function));
        });
        return rounds;
    }

    /// Returns the statement's free rounds. `earlier` holds the statements before it in its block.
    long guardLoopsIn(Statement& statement, std::span<const Statement> earlier)
    {
        long inner = 0;
        if (statement.variable && statement.variable->initializer)
            inner = freeRoundsOf(*statement.variable->initializer);
        for (const Expression& expression : statement.expressions)
            inner = sum(inner, freeRoundsOf(expression));
        for (size_t i = 0; i < statement.children.size(); ++i)
            inner = sum(inner, guardLoopsIn(statement.children[i], std::span(statement.children).first(i)));
        if (statement.kind != Kind::Loop && statement.kind != Kind::DoWhile)
            return inner;

        const long costOfRound = 1 + inner;
        const std::optional<long> rounds = countRounds(statement, earlier);
        if (rounds && *rounds <= limits::unguardedRounds / costOfRound)
            return *rounds * costOfRound;
        if (!budget_)
            budget_.emplace(tree_);
        budget_->guard(statement, costOfRound);
        return 0;
    }

    StageTree& tree_;
    std::optional<Budget> budget_; ///< Made for the first loop that needs it.
    std::unordered_map<const Function*, long> freeRounds_;
};

} // namespace

void guardLoops(StageTree& tree)
{
    LoopFinder(tree).run();
}

} // namespace shaderpot::lang
