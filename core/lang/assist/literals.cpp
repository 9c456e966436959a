#include "core/lang/assist/literals.h"

#include "core/base/ascii.h"

#include <QByteArray>

#include <fmt/format.h>

#include <cmath>

namespace shaderpot::assist {

namespace {

bool isSpace(char c)
{
    return c == ' ' || c == '\t';
}

size_t skipSpaces(std::string_view text, size_t position)
{
    while (position < text.size() && isSpace(text[position]))
        ++position;
    return position;
}

size_t startOfName(std::string_view text, size_t end)
{
    while (end > 0 && ascii::isNameCharacter(text[end - 1]))
        --end;
    return end;
}

std::optional<VectorLiteral> vectorOpenedAt(std::string_view text, size_t bracket)
{
    const size_t start = startOfName(text, bracket);
    const std::string_view type = text.substr(start, bracket - start);
    const size_t lineStart = start == 0 ? 0 : text.find_last_of("\r\n", start - 1) + 1;
    const std::string_view before = ascii::trimmed(text.substr(lineStart, start - lineStart));
    if (type.empty()
            ? !before.ends_with('=')
            : !ascii::isOneOf(type.substr(0, type.size() - 1), {"float", "half", "fixed", "real", "vec"}))
        return std::nullopt;

    VectorLiteral vector{uint32_t(start)};
    size_t position = bracket;
    while (position < text.size() && text[position] != ')' && vector.numbers.size() < 4) {
        const size_t first = skipSpaces(text, position + 1);
        const std::optional<NumberLiteral> number =
            numberAt(text, uint32_t(first + text.substr(first).starts_with('-')));
        if (!number || number->offset != first || (position > bracket && text[position] != ','))
            return std::nullopt;
        vector.numbers.push_back(*number);
        position = first + number->length;
        position = skipSpaces(text, position + (text.substr(position).starts_with('f') ||
                                                text.substr(position).starts_with('h')));
    }
    if (!text.substr(position).starts_with(')') || vector.numbers.size() < 2)
        return std::nullopt;
    vector.length = uint32_t(position + 1 - start);

    const std::string words =
        ascii::upper(before.substr(before.size() - std::min<size_t>(before.size(), 100)));
    const auto mentions = [&](std::string_view word) { return words.find(word) != words.npos; };
    const bool isNamedSo = std::ranges::any_of(
        std::array{"COL", "TINT", "ALBEDO", "EMISSION", "AMBIENT", "SKY", "RGB", "RETURN"}, mentions);
    vector.looksLikeColor =
        vector.numbers.size() > 2 && (isNamedSo || type.starts_with("fixed") || type.starts_with("half")) &&
        !mentions("DOT(") && !mentions("NORMAL") &&
        std::ranges::all_of(vector.numbers,
                            [](const NumberLiteral& each) { return each.value >= 0 && each.value <= 1; });
    return vector;
}

} // namespace

double NumberLiteral::step() const
{
    return std::pow(10, decimals == 1 && std::abs(value) < 2 ? -2 : -decimals);
}

std::string NumberLiteral::spelled(double number) const
{
    std::string text = fmt::format("{:.{}f}", std::abs(number), decimals == 1 ? 2 : decimals);
    if (decimals == 1 && text.ends_with('0'))
        text.pop_back();
    const bool isNegative = number < 0 && text.find_first_not_of("0.") != text.npos;
    return (!isNegative ? "" : followsOperator ? " -" : "-") + text;
}

std::optional<NumberLiteral> numberAt(std::string_view text, uint32_t offset)
{
    const auto isPart = [&](size_t i) {
        return i < text.size() && (ascii::isDigit(text[i]) || text[i] == '.');
    };
    size_t start = offset;
    size_t end = offset;
    while (isPart(start - 1))
        --start;
    while (isPart(end))
        ++end;
    const std::string_view digits = text.substr(std::min(start, text.size()), end - start);
    const std::string_view suffix = text.substr(std::min(end, text.size()), 2);
    const bool hasSuffix = !suffix.empty() && std::string_view("fFhHuU").find(suffix[0]) != text.npos;
    bool isNumber = false;
    const double value = QByteArray(digits.data(), qsizetype(digits.size())).toDouble(&isNumber);
    if (!isNumber || (start > 0 && ascii::isNameCharacter(text[start - 1])) ||
        (suffix.size() > size_t(hasSuffix) && ascii::isNameCharacter(suffix[size_t(hasSuffix)])))
        return std::nullopt;

    const size_t point = digits.find('.');
    NumberLiteral number{uint32_t(start), uint32_t(digits.size()), value,
                         point == text.npos ? 0 : std::clamp(int(digits.size() - point - 1), 1, 9)};
    if (start > 1 && (text[start - 1] == '-' || text[start - 1] == '+')) {
        const std::string_view left = ascii::trimmed(text.substr(0, start - 1));
        const bool isSign = left.ends_with("return") || left.empty() ||
                            !(ascii::isNameCharacter(left.back()) || left.back() == ')' ||
                              left.back() == ']' || left.back() == '.');
        if (ascii::toLower(text[start - 2]) == 'e' && start > 2 && isPart(start - 3))
            return std::nullopt; // An exponent.
        if (isSign && text[start - 1] == '-')
            return NumberLiteral{number.offset - 1, number.length + 1, -value, number.decimals};
        number.followsOperator = true;
    }
    return number;
}

std::array<float, 4> VectorLiteral::values() const
{
    std::array<float, 4> all{0, 0, 0, 1};
    std::ranges::transform(numbers, all.begin(), [](const NumberLiteral& each) { return float(each.value); });
    return all;
}

std::vector<VectorLiteral> vectorsIn(std::string_view text)
{
    std::vector<VectorLiteral> vectors;
    for (size_t bracket = text.find('('); bracket != text.npos; bracket = text.find('(', bracket + 1)) {
        const size_t first = skipSpaces(text, bracket + 1);
        if (first == text.size() || ascii::isLetter(text[first]))
            continue;
        if (std::optional<VectorLiteral> vector = vectorOpenedAt(text, bracket))
            vectors.push_back(std::move(*vector));
    }
    return vectors;
}

std::optional<VectorLiteral> vectorAt(std::string_view text, uint32_t offset)
{
    for (VectorLiteral& vector : vectorsIn(text)) {
        if (vector.offset <= offset && offset <= vector.offset + vector.length)
            return std::move(vector);
    }
    return std::nullopt;
}

} // namespace shaderpot::assist
