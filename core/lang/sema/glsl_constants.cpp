#include "core/lang/sema/glsl_constants.h"

#include "core/lang/sema/glsl_functions.h"
#include "core/lang/source/operators.h"
#include "core/lang/source/source_limits.h"

#include <algorithm>
#include <array>
#include <cfloat>
#include <cmath>
#include <numbers>
#include <numeric>

namespace shaderpot::lang {

namespace {

using Kind = Expression::Kind;
using Scalars = std::vector<double>;
using Arguments = std::array<double, 3>;

/// A built-in function that works on each component alone.
struct ScalarFunction {
    std::string_view name;
    size_t arguments;
    double (*apply)(const Arguments& x);
};

constexpr ScalarFunction scalarFunctions[] = {
    {"abs", 1, [](const Arguments& x) { return std::abs(x[0]); }},
    {"acos", 1, [](const Arguments& x) { return std::acos(x[0]); }},
    {"asin", 1, [](const Arguments& x) { return std::asin(x[0]); }},
    {"atan", 1, [](const Arguments& x) { return std::atan(x[0]); }},
    {"atan", 2, [](const Arguments& x) { return std::atan2(x[0], x[1]); }},
    {"ceil", 1, [](const Arguments& x) { return std::ceil(x[0]); }},
    {"clamp", 3, [](const Arguments& x) { return std::min(std::max(x[0], x[1]), x[2]); }},
    {"cos", 1, [](const Arguments& x) { return std::cos(x[0]); }},
    {"degrees", 1, [](const Arguments& x) { return x[0] * 180 / std::numbers::pi; }},
    {"exp", 1, [](const Arguments& x) { return std::exp(x[0]); }},
    {"exp2", 1, [](const Arguments& x) { return std::exp2(x[0]); }},
    {"floor", 1, [](const Arguments& x) { return std::floor(x[0]); }},
    {"fract", 1, [](const Arguments& x) { return x[0] - std::floor(x[0]); }},
    {"inversesqrt", 1, [](const Arguments& x) { return 1 / std::sqrt(x[0]); }},
    {"log", 1, [](const Arguments& x) { return std::log(x[0]); }},
    {"log2", 1, [](const Arguments& x) { return std::log2(x[0]); }},
    {"max", 2, [](const Arguments& x) { return std::max(x[0], x[1]); }},
    {"min", 2, [](const Arguments& x) { return std::min(x[0], x[1]); }},
    {"mix", 3, [](const Arguments& x) { return x[0] * (1 - x[2]) + x[1] * x[2]; }},
    {"mod", 2, [](const Arguments& x) { return x[0] - x[1] * std::floor(x[0] / x[1]); }},
    {"pow", 2, [](const Arguments& x) { return std::pow(x[0], x[1]); }},
    {"radians", 1, [](const Arguments& x) { return x[0] * std::numbers::pi / 180; }},
    {"round", 1, [](const Arguments& x) { return std::floor(x[0] + 0.5); }},
    {"roundEven", 1, [](const Arguments& x) { return std::nearbyint(x[0]); }},
    {"sign", 1, [](const Arguments& x) { return double(int(x[0] > 0) - int(x[0] < 0)); }},
    {"sin", 1, [](const Arguments& x) { return std::sin(x[0]); }},
    {"sqrt", 1, [](const Arguments& x) { return std::sqrt(x[0]); }},
    {"step", 2, [](const Arguments& x) { return double(x[1] >= x[0]); }},
    {"tan", 1, [](const Arguments& x) { return std::tan(x[0]); }},
    {"trunc", 1, [](const Arguments& x) { return std::trunc(x[0]); }},
};

/// A scalar stands for as many copies of itself as are needed.
double componentOf(const Scalars& value, size_t index)
{
    return value[value.size() == 1 ? 0 : index];
}

double dotProduct(const Scalars& a, const Scalars& b)
{
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

std::optional<Scalars> applyFunction(const Expression& call, const std::vector<Scalars>& operands)
{
    const std::string_view name = call.intrinsic->name;
    if (name == "dot")
        return Scalars{dotProduct(operands[0], operands[1])};
    if (name == "length")
        return Scalars{std::sqrt(dotProduct(operands[0], operands[0]))};
    if (name == "==" || name == "!=")
        return Scalars{double((operands[0] == operands[1]) == (name == "=="))};
    const auto* function = std::ranges::find_if(scalarFunctions, [&](const ScalarFunction& each) {
        return each.name == name && each.arguments == operands.size();
    });
    if (function == std::end(scalarFunctions))
        return std::nullopt;
    Scalars result(call.type.components());
    for (size_t i = 0; i < result.size(); ++i) {
        Arguments arguments{};
        for (size_t k = 0; k < operands.size(); ++k)
            arguments[k] = componentOf(operands[k], i);
        result[i] = function->apply(arguments);
    }
    return result;
}

/// The scalars of one field or one element of `whole`.
std::optional<Scalars> takePart(const Expression& access, const std::vector<Scalars>& operands)
{
    const Type& whole = access.operands[0].type;
    const long size = access.type.scalarCount();
    long first = 0;
    if (access.kind == Kind::Field) {
        for (int field = 0; field < access.indices[0]; ++field)
            first += whole.structure->fields[field].type.scalarCount();
    } else {
        first = long(operands[1][0]) * size;
    }
    if (first < 0 || first + size > std::ssize(operands[0]))
        return std::nullopt;
    return Scalars(operands[0].begin() + first, operands[0].begin() + first + size);
}

std::optional<Scalars> applyByComponent(const Expression& expression, const std::vector<Scalars>& operands)
{
    const Base base = expression.type.base;
    Scalars result(expression.type.components());
    for (size_t i = 0; i < result.size(); ++i) {
        const double first =
            componentOf(operands[0], expression.kind == Kind::Swizzle ? expression.indices[i] : i);
        std::optional<double> value = foldConversion(first, base);
        if (expression.kind == Kind::Unary)
            value = foldUnary(expression.symbol, first, base);
        else if (expression.kind == Kind::Binary)
            value = foldBinary(expression.symbol, first, componentOf(operands[1], i),
                               expression.operands[0].type.base);
        if (!value)
            return std::nullopt;
        result[i] = *value;
    }
    return result;
}

Scalars joined(const Type& type, const std::vector<Scalars>& operands)
{
    Scalars result;
    for (const Scalars& operand : operands) {
        for (const double scalar : operand)
            result.push_back(type.isNumeric() ? foldConversion(scalar, type.base) : scalar);
    }
    return result;
}

class Evaluator {
public:
    std::optional<Scalars> evaluate(const Expression& expression)
    {
        if (expression.isError() || --stepsLeft_ < 0)
            return std::nullopt;
        if (expression.kind == Kind::Literal)
            return Scalars{expression.value};
        if (expression.kind == Kind::Variable)
            return valueOf(*expression.variable);

        std::vector<Scalars> operands;
        for (const Expression& operand : expression.operands) {
            std::optional<Scalars> value = evaluate(operand);
            if (!value || value->empty())
                return std::nullopt;
            operands.push_back(std::move(*value));
        }
        switch (expression.kind) {
        case Kind::Field:
        case Kind::Index: return takePart(expression, operands);
        case Kind::Swizzle:
        case Kind::Convert:
        case Kind::Unary:
        case Kind::Binary: return applyByComponent(expression, operands);
        case Kind::Construct: return joined(expression.type, operands);
        case Kind::Conditional: return operands[operands[0][0] != 0 ? 1 : 2];
        case Kind::Intrinsic: return applyFunction(expression, operands);
        default: return std::nullopt;
        }
    }

private:
    std::optional<Scalars> valueOf(const Variable& variable)
    {
        if (variable.constant)
            return Scalars{*variable.constant};
        if (!variable.isConst || !variable.initializer || depth_ >= mostDepth)
            return std::nullopt;
        ++depth_;
        std::optional<Scalars> value = evaluate(*variable.initializer);
        --depth_;
        return value;
    }

    // Constants may be defined in terms of others, in long chains and many times over. These two keep that
    // from exhausting the stack or taking exponential time.
    static constexpr int mostDepth = 16;
    long stepsLeft_ = 4 * limits::scalarsPerType;
    int depth_ = 0;
};

} // namespace

bool isFoldedByBaker(const Expression& expression)
{
    switch (expression.kind) {
    case Kind::Literal: return std::abs(expression.value) <= FLT_MAX; // An infinity is printed as a bit cast.
    case Kind::Variable: return expression.variable->isCompileTimeConstant;
    case Kind::Intrinsic:
        if (!isFoldedWhenConstant(*expression.intrinsic))
            return false;
        [[fallthrough]];
    case Kind::Field:
    case Kind::Index:
    case Kind::Swizzle:
    case Kind::Convert:
    case Kind::Construct:
    case Kind::Unary:
    case Kind::Binary:
    case Kind::Conditional: return std::ranges::all_of(expression.operands, isFoldedByBaker);
    default: return false;
    }
}

std::optional<std::vector<double>> constantScalars(const Expression& expression)
{
    return Evaluator().evaluate(expression);
}

} // namespace shaderpot::lang
