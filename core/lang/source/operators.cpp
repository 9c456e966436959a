#include "core/lang/source/operators.h"

#include "core/base/ascii.h"

#include <cmath>

namespace shaderpot::lang {

namespace {

int64_t toInteger(double value)
{
    return std::isfinite(value) ? int64_t(std::fmod(value, 4294967296.0)) : 0;
}

double wrapped(uint64_t bits, Base base)
{
    return base == Base::UInt ? double(uint32_t(bits)) : double(int32_t(bits));
}

std::optional<double> foldInteger(std::string_view symbol, int64_t a, int64_t b, Base base)
{
    switch (symbol[0]) {
    case '+': return wrapped(a + b, base);
    case '-': return wrapped(a - b, base);
    case '*': return wrapped(uint64_t(a) * uint64_t(b), base);
    case '/': return b == 0 ? std::nullopt : std::optional(wrapped(a / b, base));
    case '%': return b == 0 ? std::nullopt : std::optional(wrapped(a % b, base));
    case '&': return wrapped(a & b, base);
    case '|': return wrapped(a | b, base);
    case '^': return wrapped(a ^ b, base);
    case '<': return wrapped(uint64_t(a) << (b & 31), base);
    default: return wrapped(a >> (b & 31), base);
    }
}

} // namespace

int precedence(std::string_view symbol)
{
    static constexpr std::pair<std::string_view, int> table[] = {
        {"*", 11}, {"/", 11}, {"%", 11}, {"+", 10}, {"-", 10}, {"<<", 9}, {">>", 9},
        {"<", 8},  {">", 8},  {"<=", 8}, {">=", 8}, {"==", 7}, {"!=", 7}, {"&", 6},
        {"^", 5},  {"|", 4},  {"&&", 3}, {"^^", 2}, {"||", 1}};
    for (const auto& [candidate, level] : table) {
        if (symbol.starts_with(candidate[0]) && candidate == symbol)
            return level;
    }
    return 0;
}

bool isComparison(std::string_view symbol)
{
    return ascii::isOneOf(symbol, {"<", ">", "<=", ">=", "==", "!="});
}

bool isLogical(std::string_view symbol)
{
    return symbol == "&&" || symbol == "||";
}

bool isBitwise(std::string_view symbol)
{
    return ascii::isOneOf(symbol, {"&", "|", "^", "<<", ">>", "~"});
}

double foldConversion(double value, Base to)
{
    if (to == Base::Bool)
        return value != 0;
    return isFloating(to) ? value : wrapped(toInteger(value), to);
}

double foldUnary(std::string_view symbol, double value, Base base)
{
    if (symbol == "!")
        return value == 0;
    if (symbol == "~")
        return wrapped(~toInteger(value), base);
    return foldConversion(symbol == "-" ? -value : value, base);
}

std::optional<double> foldBinary(std::string_view symbol, double left, double right, Base operands)
{
    if (isLogical(symbol))
        return symbol == "&&" ? left != 0 && right != 0 : left != 0 || right != 0;
    if (symbol == "!=")
        return left != right;
    if (isComparison(symbol)) {
        return (symbol[0] == '<' && left < right) || (symbol[0] == '>' && left > right) ||
               (symbol.ends_with('=') && left == right);
    }
    if (!isFloating(operands))
        return foldInteger(symbol, toInteger(left), toInteger(right), operands);
    switch (symbol[0]) {
    case '+': return left + right;
    case '-': return left - right;
    case '*': return left * right;
    case '/': return left / right;
    default: return std::fmod(left, right);
    }
}

} // namespace shaderpot::lang
