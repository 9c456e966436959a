#pragma once

#include "core/lang/sema/typed_tree.h"

#include <span>

namespace shaderpot::lang {

/// How often a loop's body runs at most, if the loop counts from a constant to a constant and ends within
/// limits::unguardedRounds. `earlier` holds the statements before the loop in its block, where its counter is
/// set.
std::optional<long> countRounds(const Statement& loop, std::span<const Statement> earlier);

} // namespace shaderpot::lang
