#pragma once

#include <algorithm>
#include <initializer_list>
#include <string>
#include <string_view>

// Character classes for source code. Unlike <cctype>, they do not depend on the locale.
namespace shaderpot::ascii {

constexpr bool isDigit(char c)
{
    return c >= '0' && c <= '9';
}

constexpr char toLower(char c)
{
    return c >= 'A' && c <= 'Z' ? char(c - 'A' + 'a') : c;
}

constexpr bool isLetter(char c)
{
    return toLower(c) >= 'a' && toLower(c) <= 'z';
}

constexpr bool isNameCharacter(char c)
{
    return isLetter(c) || isDigit(c) || c == '_';
}

inline std::string upper(std::string_view text)
{
    std::string result(text);
    for (char& c : result)
        c = c >= 'a' && c <= 'z' ? char(c - 'a' + 'A') : c;
    return result;
}

constexpr bool equalsAnyCase(std::string_view a, std::string_view b)
{
    return std::equal(a.begin(), a.end(), b.begin(), b.end(),
                      [](char x, char y) { return toLower(x) == toLower(y); });
}

constexpr bool isOneOf(std::string_view text, std::initializer_list<std::string_view> choices)
{
    return std::find(choices.begin(), choices.end(), text) != choices.end();
}

constexpr bool isOneOfAnyCase(std::string_view text, std::initializer_list<std::string_view> choices)
{
    return std::any_of(choices.begin(), choices.end(),
                       [text](std::string_view choice) { return equalsAnyCase(text, choice); });
}

constexpr std::string_view trimmed(std::string_view text)
{
    const size_t first = text.find_first_not_of(" \t\r\n");
    return first == text.npos ? "" : text.substr(first, text.find_last_not_of(" \t\r\n") - first + 1);
}

} // namespace shaderpot::ascii
