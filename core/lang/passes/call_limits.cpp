#include "core/lang/passes/call_limits.h"
#include "core/lang/source/source_limits.h"

#include <algorithm>
#include <unordered_map>

namespace shaderpot::lang {

namespace {

struct InlinedFunction {
    long size = 0; ///< In operands and operators. It stops growing once it is past the limit.
    int depth = 1; ///< The longest chain of calls that starts here, counting this function.
};

class Inliner {
public:
    InlinedFunction measure(const Function& function, int callers = 0)
    {
        if (const auto known = known_.find(&function); known != known_.end())
            return known->second;
        if (callers >= limits::nesting) // Going on could overflow the stack.
            return {.depth = limits::nesting + 1};

        InlinedFunction inlined;
        std::vector<const Function*> callees;
        forEachExpression(*function.body, [&](const Expression& each) {
            ++inlined.size;
            if (each.function)
                callees.push_back(each.function);
        });
        for (const Function* each : callees) {
            const InlinedFunction callee = measure(*each, callers + 1);
            inlined.size = std::min(inlined.size + callee.size, limits::inlinedSize + 1);
            inlined.depth = std::max(inlined.depth, callee.depth + 1);
        }
        return known_[&function] = inlined;
    }

private:
    std::unordered_map<const Function*, InlinedFunction> known_;
};

} // namespace

void checkCalls(const Reach& reach, DiagnosticSink& sink)
{
    Inliner inliner;
    int depth = 0;
    for (const Function* function : reach.functions) // The initial values of globals call some of them.
        depth = std::max(depth, inliner.measure(*function).depth);

    const Function& entry = *reach.functions.front();
    if (depth > limits::nesting)
        sink.error(entry.location,
                   {"calls-too-deep", "functions call each other more than {} deep", limits::nesting});
    else if (inliner.measure(entry).size > limits::inlinedSize)
        sink.error(entry.location, {"too-many-calls", "this function grows too large for a graphics driver "
                                                      "once its calls are written out; use loops instead"});
}

} // namespace shaderpot::lang
