#include "core/lang/passes/passes.h"
#include "core/lang/passes/tree_editing.h"
#include "core/lang/sema/intrinsics.h"
#include "core/lang/source/operators.h"
#include "core/lang/source/source_limits.h"

#include <algorithm>
#include <cmath>

namespace shaderpot::lang {

using Kind = Expression::Kind;

namespace {

/// Errs towards yes: any call of a function may change a static variable.
bool mayHaveEffects(const Expression& expression)
{
    return isAssignment(expression) || expression.function ||
           (expression.intrinsic &&
            expression.intrinsic->signature.find_first_of("Ov") != std::string_view::npos) ||
           std::ranges::any_of(expression.operands, mayHaveEffects);
}

/// Empty unless the expression is a pow() whose exponent is a small whole constant.
std::optional<int> wholeExponentOf(const Expression& call)
{
    constexpr double largestExponent = 16;
    if (!call.intrinsic || call.intrinsic->name != "pow" || call.intrinsic->isVerbatim || call.type.isGrid())
        return std::nullopt;
    const Expression& exponent = call.operands[1];
    const bool isSpread = exponent.kind == Kind::Convert && !exponent.type.isSingle();
    const double value = constantValue(isSpread ? exponent.operands[0] : exponent).value_or(-1);
    return value >= 0 && value <= largestExponent && value == std::floor(value) ? std::optional(int(value))
                                                                                : std::nullopt;
}

bool isZero(const Expression& value)
{
    return value.kind == Kind::Convert ? isZero(value.operands[0]) : constantValue(value) == 0.0;
}

bool isUnsigned(Base base)
{
    return base == Base::UInt;
}

bool hasScalar(const Type& type, bool (*fits)(Base))
{
    return type.structure ? std::ranges::any_of(type.structure->fields,
                                                [&](const Field& each) { return hasScalar(each.type, fits); })
                          : fits(type.base);
}

/// Lists the scalars of a value that can be repeated, in order.
void listScalars(const Expression& value, std::vector<Expression>& scalars)
{
    const Type& type = value.type;
    if (type.isSingle())
        return scalars.push_back(value);
    if (type.isStruct() && type.structure->fields.empty()) // It counts as one scalar.
        return scalars.push_back(floatLiteral(0));
    const int parts = type.isStruct()                   ? int(type.structure->fields.size())
                      : type.isArray() || type.isGrid() ? type.length()
                                                        : type.components();
    for (int i = 0; i < parts; ++i)
        listScalars(partOf(value, i), scalars);
}

/// Lists the base type of each scalar in the type, in order.
void listBases(const Type& type, std::vector<Base>& bases)
{
    if (!type.structure || type.structure->fields.empty()) {
        bases.insert(bases.end(), type.scalarCount(), type.base);
        return;
    }
    for (long element = 0; element < type.scalarCount() / type.structure->scalarCount; ++element) {
        for (const Field& field : type.structure->fields)
            listBases(field.type, bases);
    }
}

void raiseToZero(Expression& value)
{
    if (!isFloating(value.type.base) || constantValue(value) >= 0.0)
        return;
    const Type type = value.type;
    value = callOf("max", type, listOf(std::move(value), zeroOf(type)));
}

class Direct3dArithmetic {
public:
    explicit Direct3dArithmetic(StageTree& tree) : tree_(tree) {}

    void apply(Expression& expression)
    {
        // The rule is chosen first, since rewriting the operands hides their constants and adds assignments
        // to them.
        const Rule rule = ruleFor(expression);
        const std::optional<int> exponent = wholeExponentOf(expression);
        for (Expression& operand : expression.operands)
            apply(operand);
        if (exponent)
            multiplyOut(expression, *exponent);
        else if (rule)
            (this->*rule)(expression);
    }

private:
    using Rule = void (Direct3dArithmetic::*)(Expression&);

    /// Null if the operator or the conversion means the same in GLSL.
    static Rule ruleFor(const Expression& expression)
    {
        const std::vector<Expression>& operands = expression.operands;
        switch (expression.kind) {
        case Kind::Binary:
            if (isLogical(expression.symbol) && mayHaveEffects(operands[1]))
                return &Direct3dArithmetic::evaluateAllOperands;
            if (expression.symbol == "/" && isFloating(expression.type.base) && isZero(operands[1]))
                return &Direct3dArithmetic::multiplyByInfinity;
            return expression.symbol == "%" && !isUnsigned(expression.type.base)
                       ? &Direct3dArithmetic::keepSignOfDividend
                       : nullptr;
        case Kind::Conditional:
            return operands[0].type.isSingle() && (mayHaveEffects(operands[1]) || mayHaveEffects(operands[2]))
                       ? &Direct3dArithmetic::evaluateAllOperands
                       : nullptr;
        case Kind::Assign:
            return readsCurrent(operands[1]) && mayHaveEffects(operands[1])
                       ? &Direct3dArithmetic::readTargetFirst
                       : nullptr;
        case Kind::Convert:
        case Kind::Construct:
            return mayTurnFloatToUnsigned(expression) ? &Direct3dArithmetic::turnNegativesToZero : nullptr;
        default: return nullptr;
        }
    }

    static bool mayTurnFloatToUnsigned(const Expression& conversion)
    {
        const auto hasFloat = [](const Expression& operand) { return hasScalar(operand.type, isFloating); };
        return hasScalar(conversion.type, isUnsigned) && std::ranges::any_of(conversion.operands, hasFloat);
    }

    /// `&&`, `||` and `?:` do not short-circuit, which shows if an operand has side effects.
    void evaluateAllOperands(Expression& expression)
    {
        Steps steps;
        for (Expression& operand : expression.operands)
            operand = hold(tree_, std::move(operand), steps);
        expression = sequence(std::move(steps), std::move(expression));
    }

    /// In `a += f()`, Direct3D reads `a` before the call, and GLSL after it.
    void readTargetFirst(Expression& assignment) { spellOutAssignment(tree_, assignment); }

    /// Dividing by a constant zero gives an infinity, as this product does. A driver may fold the division to
    /// 0.
    void multiplyByInfinity(Expression& division)
    {
        division = binary(std::move(division.operands[0]), "*", floatLiteral(INFINITY));
    }

    /// A remainder has the sign of the dividend. GLSL has no `%` for floats, and leaves it undefined for
    /// negative integers.
    void keepSignOfDividend(Expression& remainder)
    {
        static constexpr Intrinsic ofIntegers{"%", "T:TT", Intrinsic::Domain::Number,
                                              "($0 - $1 * ($0 / $1))"};
        const Type type = remainder.type;
        remainder = callOf(isFloating(type.base) ? findIntrinsics("fmod").front() : ofIntegers, type,
                           std::move(remainder.operands));
    }

    /// Unity's compiler multiplies out a small whole exponent, so `pow(-2, 2)` is 4 there, and shaders rely
    /// on it. In GLSL, a negative base is undefined.
    void multiplyOut(Expression& power, int exponent)
    {
        Steps steps;
        const Expression base = hold(tree_, std::move(power.operands[0]), steps);
        Expression product = exponent == 0 ? convertedTo(base.type, intLiteral(1)) : base;
        for (int i = 1; i < exponent; ++i)
            product = binary(std::move(product), "*", base);
        power = sequence(std::move(steps), std::move(product));
    }

    /// A negative float becomes the unsigned integer 0. GLSL leaves that to the driver.
    void turnNegativesToZero(Expression& conversion)
    {
        const auto isNumeric = [](const Expression& operand) { return operand.type.isNumeric(); };
        if (conversion.type.structure || !std::ranges::all_of(conversion.operands, isNumeric))
            return turnNegativeScalarsToZero(conversion);
        std::ranges::for_each(conversion.operands, raiseToZero);
    }

    /// With structs and arrays, only some of the scalars may go from a float to an unsigned integer.
    void turnNegativeScalarsToZero(Expression& conversion)
    {
        scalarsVisited_ += conversion.type.scalarCount();
        std::vector<Base> from;
        std::vector<Base> to;
        for (const Expression& operand : conversion.operands) {
            scalarsVisited_ += operand.type.scalarCount();
            listBases(operand.type, from);
        }
        if (scalarsVisited_ > limits::stageSize)
            throw StageTooLarge();
        listBases(conversion.type, to);
        from.resize(to.size(), Base(from.front())); // A single scalar fills the whole type.
        if (std::ranges::equal(from, to, [](Base a, Base b) { return !(isFloating(a) && isUnsigned(b)); }))
            return;

        Steps steps;
        std::vector<Expression> scalars;
        for (Expression& operand : conversion.operands)
            listScalars(hold(tree_, std::move(operand), steps), scalars);
        scalars.resize(to.size(), Expression(scalars.front()));
        for (size_t i = 0; i < to.size(); ++i) {
            if (isUnsigned(to[i]))
                raiseToZero(scalars[i]);
        }
        conversion = sequence(std::move(steps), construct(conversion.type, std::move(scalars)));
    }

    StageTree& tree_;
    long scalarsVisited_ = 0;
};

} // namespace

void applyDirect3dArithmetic(StageTree& tree)
{
    Direct3dArithmetic arithmetic(tree);
    forEachOutermostExpression(tree, [&](Expression& expression) { arithmetic.apply(expression); });
}

} // namespace shaderpot::lang
