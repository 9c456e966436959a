#include "core/lang/passes/passes.h"
#include "core/lang/passes/tree_editing.h"

namespace shaderpot::lang {

using Kind = Statement::Kind;

namespace {

/// Takes out the Probe statements whose slots are not listed, and the blocks that this leaves empty.
void removeOtherRecords(StageTree& tree, const std::set<int>& ownSlots)
{
    const auto isIdle = [&](const Statement& statement) {
        return statement.kind == Kind::Probe ? !ownSlots.contains(statement.probeSlot)
                                             : statement.kind == Kind::Block && statement.children.empty();
    };
    for (Function* function : tree.functions) {
        rewriteStatements(*function->body, [&](Statement& statement) {
            if (statement.kind == Kind::Block || statement.kind == Kind::Switch)
                std::erase_if(statement.children, isIdle);
        });
    }
}

class Recorder {
public:
    Recorder(StageTree& tree, const StageProbe& probe)
        : tree_(tree), firstVarying_(probe.varying), choice_(tree.rendererUniform(probeUniform)),
          value_(
              tree.addStatic("probeValue", inheritsValue() ? valueOf(valueVarying()) : zeroOf(float4Type))),
          isReached_(tree.addStatic("probeIsReached",
                                    inheritsValue() ? valueOf(isReachedVarying()) : floatLiteral(0))),
          isOver_(tree.addStatic("probeIsOver", boolLiteral(false)))
    {
    }

    void run()
    {
        Function& record = addRecordFunction();
        for (Function* function : tree_.functions) {
            rewriteStatements(*function->body, [&](Statement& statement) {
                if (statement.kind == Kind::Probe)
                    statement = evaluate(callOf(record, listOf(intLiteral(statement.probeSlot),
                                                               std::move(statement.expressions[0]))));
                else if (statement.kind == Kind::Discard)
                    statement = stopRecording(function->returnType);
            });
        }
        if (tree_.stage == Stage::Fragment)
            drawValue();
        else
            handValueOn();
    }

private:
    /// Whether an earlier stage may have recorded the value that the fragments are to draw.
    bool inheritsValue() const { return tree_.stage == Stage::Fragment && firstVarying_ >= 0; }

    Variable& valueVarying()
    {
        return tree_.connect("probedValue", float4Type, firstVarying_, tree_.stage != Stage::Fragment);
    }
    Variable& isReachedVarying()
    {
        return tree_.connect("probedIsReached", floatType, firstVarying_ + 1, tree_.stage != Stage::Fragment);
    }

    /// `probe(slot, value)` keeps the value if the uniform asks for that slot, and for this visit to it.
    Function& addRecordFunction()
    {
        Variable& slot = tree_.makeVariable("slot", intType, Variable::Storage::Parameter);
        Variable& value = tree_.makeVariable("value", float4Type, Variable::Storage::Parameter);
        Variable& visits = tree_.addStatic("probeVisits", intLiteral(0));
        const Expression isOtherSlot = binary(valueOf(slot), "!=", swizzleOf(choice_, "x"));
        const Expression wantsLastVisit = binary(swizzleOf(choice_, "y"), "<", floatLiteral(0));
        const Expression wantsThisVisit = binary(valueOf(visits), "==", swizzleOf(choice_, "y"));

        Function& function = tree_.addFunction("probe", voidType, {&slot, &value});
        function.body = block(
            listOf(ifThen(binary(isOtherSlot, "||", valueOf(isOver_)), returnNothing()),
                   ifThen(binary(wantsLastVisit, "||", wantsThisVisit),
                          block(listOf(assign(value_, valueOf(value)), assign(isReached_, floatLiteral(1))))),
                   evaluate(compoundAssignment(visits, "+", intLiteral(1)))));
        return function;
    }

    /// In place of `discard`: what has been recorded up to here must still be drawn.
    Statement stopRecording(const Type& returnType)
    {
        return block(listOf(assign(isOver_, boolLiteral(true)), returnType.base == Base::Void
                                                                    ? returnNothing()
                                                                    : returnValue(zeroOf(returnType))));
    }

    void drawValue()
    {
        // An earlier stage's flag is interpolated, so a triangle has a value only if all its corners have
        // one.
        const Expression hasValue = binary(valueOf(isReached_), ">", floatLiteral(0.9999));
        const Expression noValue = callOf("asfloat", floatType, listOf(literal(noValueBits, Base::UInt)));
        append(*tree_.main->body, assign(tree_.colorOutput(), conditional(hasValue, valueOf(value_),
                                                                          convertedTo(float4Type, noValue))));
    }

    void handValueOn()
    {
        std::vector<Statement> copies =
            listOf(assign(valueVarying(), valueOf(value_)), assign(isReachedVarying(), valueOf(isReached_)));
        if (tree_.geometry)
            prepend(*tree_.geometry->emitter->body, std::move(copies));
        else
            append(*tree_.main->body, block(std::move(copies)));
    }

    StageTree& tree_;
    int firstVarying_;
    Variable& choice_;
    Variable& value_;
    Variable& isReached_; ///< A float, so that it can be interpolated.
    Variable& isOver_;    ///< The fragment has been discarded.
};

} // namespace

void recordProbedValues(StageTree& tree, const std::optional<StageProbe>& probe)
{
    removeOtherRecords(tree, probe ? probe->ownSlots : std::set<int>());
    if (probe)
        Recorder(tree, *probe).run();
}

} // namespace shaderpot::lang
