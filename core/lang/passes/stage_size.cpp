#include "core/lang/passes/stage_size.h"

#include "core/lang/source/source_limits.h"

#include <fmt/format.h>

namespace shaderpot::lang {

void StageSize::count(int& counter, int amount, int limit, const Message& what, const Location& place)
{
    if (counter <= limit && counter + amount > limit)
        sink_.error(place, {"over-size-limit", "a shader may have at most {} {}", limit, what});
    counter += amount;
}

void StageSize::addFunction(const Location& place)
{
    branches_ = functionTerms_ = 0;
    count(functions_, 1, limits::functions, {"functions-in-stage", "functions in a stage"}, place);
}

void StageSize::addVariable(const Location& place)
{
    count(variables_, 1, limits::variables, {"variables-in-stage", "variables in a stage"}, place);
}

void StageSize::addTerm(const Location& place)
{
    count(functionTerms_, 1, limits::functionSize,
          {"terms-in-function", "operands and operators in one function; use loops"}, place);
    count(stageTerms_, 1, limits::stageSize,
          {"terms-in-stage", "operands and operators in a stage; use loops"}, place);
}

void StageSize::addBranch(const Location& place)
{
    addBranches(1, place);
}

void StageSize::addLoop(const Location& place)
{
    addBranches(limits::branchesPerLoop, place);
}

void StageSize::addBranches(int amount, const Location& place)
{
    count(branches_, amount, limits::branches,
          {"branches-in-function", "branches in one function (a loop counts as four); split the function"},
          place);
}

} // namespace shaderpot::lang
