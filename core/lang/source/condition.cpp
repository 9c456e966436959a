#include "core/lang/source/condition.h"

#include "core/base/ascii.h"
#include "core/lang/source/number.h"
#include "core/lang/source/operators.h"
#include "core/lang/source/source_limits.h"

#include <fmt/core.h>
#include <utility>

namespace shaderpot::lang {

namespace {

class ConditionReader {
public:
    ConditionReader(const Token& directive, std::span<const Token> tokens, DiagnosticSink& sink)
        : directive_(directive), tokens_(tokens), sink_(sink)
    {
    }

    bool read()
    {
        const Value value = conditional(0);
        if (!tokens_.empty())
            reject({"an-operator", "an operator"});
        if (!value && !failed_)
            sink_.error(directive_.location, {"condition-divides-by-zero", "this condition divides by zero"});
        return !failed_ && value.value_or(0) != 0;
    }

private:
    /// Empty after a division by zero, which matters only if the result depends on it.
    using Value = std::optional<double>;

    bool accept(std::string_view symbol)
    {
        const bool found = !tokens_.empty() && tokens_[0].is(symbol);
        tokens_ = tokens_.subspan(found);
        return found;
    }

    Value reject(const Message& expected)
    {
        if (!std::exchange(failed_, true) && (tokens_.empty() || tokens_[0].kind != TokenKind::Reported)) {
            sink_.error(
                tokens_.empty() ? directive_.location : tokens_[0].location,
                {"expected-in-condition", "expected {} in the condition of #{}", expected, directive_.text});
        }
        tokens_ = {};
        return 0;
    }

    Value operand(int depth)
    {
        if (depth > limits::nesting)
            return reject({"less-nesting", "less nesting"});
        if (tokens_.empty())
            return reject({"a-value", "a value"});
        const Token token = tokens_[0];
        if (accept("(")) {
            const Value inner = conditional(depth + 1);
            return accept(")") ? inner : reject(quotedCode(")"));
        }
        if (accept("!") || accept("-") || accept("+") || accept("~")) {
            const Value inner = operand(depth + 1);
            return inner ? Value(foldUnary(token.text, *inner, Base::Int)) : inner;
        }
        const auto number = token.kind == TokenKind::Number ? parseNumber(token.text) : std::nullopt;
        if (!number && token.kind != TokenKind::Name)
            return reject({"a-value", "a value"});
        tokens_ = tokens_.subspan(1);
        return number ? number->value : token.is("true");
    }

    Value binary(int minimum, int depth)
    {
        Value left = operand(depth);
        while (!tokens_.empty() && precedence(tokens_[0].text) >= minimum) {
            const std::string_view symbol = tokens_[0].text;
            accept(symbol);
            const Value right = binary(precedence(symbol) + 1, depth);
            if (left && isLogical(symbol) && (*left != 0) == (symbol == "||"))
                left = *left != 0;
            else
                left = left && right ? foldBinary(symbol, *left, *right, Base::Int) : std::nullopt;
        }
        return left;
    }

    Value conditional(int depth)
    {
        const Value condition = binary(1, depth);
        if (!accept("?"))
            return condition;
        const Value whenTrue = conditional(depth + 1);
        const Value whenFalse = accept(":") ? conditional(depth + 1) : reject(quotedCode(":"));
        return !condition ? condition : *condition != 0 ? whenTrue : whenFalse;
    }

    const Token& directive_;
    std::span<const Token> tokens_;
    DiagnosticSink& sink_;
    bool failed_ = false;
};

} // namespace

bool evaluateCondition(const Token& directive, std::span<const Token> tokens, DiagnosticSink& sink)
{
    return ConditionReader(directive, tokens, sink).read();
}

} // namespace shaderpot::lang
