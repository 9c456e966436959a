#pragma once

#include "core/lang/source/types.h"

#include <optional>
#include <string_view>

namespace shaderpot::lang {

struct Number {
    double value = 0;
    Base base = Base::Int;
};

/// Reads a literal such as `3`, `0x1Fu`, `.5h` or `1f`, whatever the locale.
std::optional<Number> parseNumber(std::string_view text);

} // namespace shaderpot::lang
