#include "core/lang/passes/stage_size.h"

#include "core/lang/source/source_limits.h"

#include <fmt/format.h>

namespace shaderpot::lang {

namespace {
constexpr const char* branchesText = "branches in one function (a loop counts as four); split the function";
}

void StageSize::count(int& counter, int amount, int limit, const char* what, const Location& place)
{
    if (counter <= limit && counter + amount > limit)
        sink_.error(place, fmt::format("a shader may have at most {} {}", limit, what));
    counter += amount;
}

void StageSize::addFunction(const Location& place)
{
    branches_ = functionTerms_ = 0;
    count(functions_, 1, limits::functions, "functions in a stage", place);
}

void StageSize::addVariable(const Location& place)
{
    count(variables_, 1, limits::variables, "variables in a stage", place);
}

void StageSize::addTerm(const Location& place)
{
    count(functionTerms_, 1, limits::functionSize, "operands and operators in one function; use loops",
          place);
    count(stageTerms_, 1, limits::stageSize, "operands and operators in a stage; use loops", place);
}

void StageSize::addBranch(const Location& place)
{
    count(branches_, 1, limits::branches, branchesText, place);
}

void StageSize::addLoop(const Location& place)
{
    count(branches_, limits::branchesPerLoop, limits::branches, branchesText, place);
}

} // namespace shaderpot::lang
