#include "core/lang/source/number.h"

#include "core/base/ascii.h"

#include <charconv>
#include <cmath>

namespace shaderpot::lang {

std::optional<Number> parseNumber(std::string_view text)
{
    const char* end = text.data() + text.size();
    const bool isHex = text.starts_with("0x") || text.starts_with("0X");
    if (!isHex && text.find_first_of(".eEfFhH") != text.npos) {
        double value = 0;
        const auto [rest, error] = std::from_chars(text.data(), end, value);
        if (error == std::errc::result_out_of_range)
            value = text.find('-') == text.npos ? HUGE_VAL : 0;
        const std::string_view suffix(rest, end);
        if (error == std::errc::invalid_argument || !ascii::isOneOfAnyCase(suffix, {"", "f", "h", "l", "lf"}))
            return std::nullopt;
        return Number{value, ascii::equalsAnyCase(suffix, "h") ? Base::Half : Base::Float};
    }
    unsigned long long value = 0;
    const int radix = isHex ? 16 : text.starts_with('0') ? 8 : 10;
    const auto [rest, error] = std::from_chars(text.data() + (isHex ? 2 : 0), end, value, radix);
    const std::string_view suffix(rest, end);
    if (error != std::errc() || !ascii::isOneOfAnyCase(suffix, {"", "u", "l", "ul", "lu"}))
        return std::nullopt;
    if (value > UINT32_MAX) // Written where a float is meant, as in `x / 4294967296`.
        return Number{double(value), Base::Float};
    const bool isUnsigned = value > INT32_MAX || suffix.find_first_of("uU") != text.npos;
    return Number{double(value), isUnsigned ? Base::UInt : Base::Int};
}

} // namespace shaderpot::lang
