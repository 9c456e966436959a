#pragma once

#include <span>
#include <string_view>

namespace shaderpot {

/// The candidate that `word` is most likely a misspelling of, or an empty string if none is close. A
/// difference in letter case alone is the closest match, and longer words may have more wrong letters. Ties
/// go to the earlier candidate.
std::string_view nearestSpelling(std::string_view word, std::span<const std::string_view> candidates);

} // namespace shaderpot
