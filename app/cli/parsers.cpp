#include "app/cli/parsers.h"

#include "core/scene/material.h"
#include "core/scene/named_values.h"

namespace shaderpot::cli {

std::optional<float> parseNumber(const QString& text, float low, float high)
{
    const std::vector<float> numbers = parseNumbers(text);
    return numbers.size() == 1 && numbers[0] >= low && numbers[0] <= high ? std::optional(numbers[0])
                                                                          : std::nullopt;
}

Options::Parser wholeNumber(std::optional<int>& place, int limit)
{
    return [&place, limit](const QString& text) {
        place = text.toInt();
        return place > 0 && place <= limit ? std::nullopt
                                           : std::optional(QString("a whole number from 1 to %1").arg(limit));
    };
}

Options::Parser number(float& place, float low, float high)
{
    return [&place, low, high](const QString& text) {
        const std::optional<float> value = parseNumber(text, low, high);
        place = value.value_or(place);
        return value ? std::nullopt : std::optional(QString("a number from %1 to %2").arg(low).arg(high));
    };
}

Options::Parser listOf(QStringList& place)
{
    return [&place](const QString& text) {
        place << text;
        return std::nullopt;
    };
}

} // namespace shaderpot::cli
