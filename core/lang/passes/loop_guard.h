#pragma once

#include "core/base/message.h"
#include "core/base/source_file.h"
#include "core/lang/compiled/loop_budget.h"
#include "core/lang/source/types.h"

#include <optional>
#include <string_view>

// What keeps a shader's loops from running for ever, in Cg and in GLSL alike. Each invocation has a budget
// of rounds. In a trial, a stage draws white where the budget ran out, and nothing elsewhere.
namespace shaderpot::lang {

/// `for (T i = first; i comparison bound; i = i stepSymbol step)`
struct CountedLoop {
    Base counter = Base::Int;
    double first = 0;
    std::string_view comparison;
    double bound = 0;
    std::string_view stepSymbol;
    double step = 0;

    /// Empty unless it ends within limits::unguardedRounds.
    std::optional<long> rounds() const;
};

/// What running a piece of code amounts to. Neither number overflows.
struct Work {
    long rounds = 0; ///< Of the loops in it that have no guard.
    long size = 0;   ///< In operands and operators, with each call replaced by its function, as drivers do.

    Work& operator+=(const Work& more);
    /// Makes this the work of a loop around it. Returns what a round takes from the budget: 0 if the loop is
    /// small enough to need no guard.
    long repeat(std::optional<long> count);
};

LoopPlace placeOfLoop(const Span& keyword);

Message tooManyCallsMessage();

namespace guard {

std::string declarations(const std::string& uniform);
constexpr const char* beforeLoop = "{ int shaderpot_before = shaderpot_budget;";
std::string atEachRound(long cost);
/// `index` is into StageCode::loops.
std::string afterLoop(size_t index);
/// A fragment that has something to tell is not discarded.
constexpr const char* discard = "{ if (!shaderpot_tells()) discard; }";
constexpr const char* isTrial = "shaderpot_isTrial()";
/// The last lines of main().
const char* ending(Stage stage);

} // namespace guard

} // namespace shaderpot::lang
