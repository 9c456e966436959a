#pragma once

#include <span>
#include <string_view>

namespace shaderpot {

/// The candidate that `word` most likely is a slip for, or nothing. Letter case costs least, and the longer
/// the word, the more letters may be wrong. Of equals, the first.
std::string_view nearestSpelling(std::string_view word, std::span<const std::string_view> candidates);

} // namespace shaderpot
