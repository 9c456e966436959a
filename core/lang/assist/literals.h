#pragma once

#include "core/base/result.h"
#include "core/lang/assist/cursor.h"

#include <array>

// Numbers and colours that are written into the code.

namespace shaderpot::assist {

struct NumberLiteral {
    /// Where the number starts. It includes its sign, but not a suffix such as `f`.
    uint32_t offset = 0;
    uint32_t length = 0;
    double value = 0;
    int decimals = 0;
    /// The number directly follows an operator, so a minus sign in front of it needs a space.
    bool followsOperator = false;

    /// How much one notch of dragging adds: one in its last digit, or in the digit after that for a short
    /// number such as 0.5.
    double step() const;
    std::string spelled(double number) const;
};

std::optional<NumberLiteral> numberAt(std::string_view text, uint32_t offset);

/// Two to four plain numbers in brackets, as in `half3(1, 0.5, 0)` or a Property's default.
struct VectorLiteral {
    /// Where the vector starts, with its type's name if it has one.
    uint32_t offset = 0;
    uint32_t length = 0;
    std::vector<NumberLiteral> numbers;
    bool looksLikeColor = false;

    std::array<float, 4> values() const; ///< A fourth that is left out is 1.
};

std::vector<VectorLiteral> vectorsIn(std::string_view text);
std::optional<VectorLiteral> vectorAt(std::string_view text, uint32_t offset);

/// Moves the literal at the cursor into a new Property, or a Shadertoy file's uniform. The picture stays as
/// it is. The fix's title is the new name.
Result<Fix> extractProperty(const Cursor& cursor);

} // namespace shaderpot::assist
