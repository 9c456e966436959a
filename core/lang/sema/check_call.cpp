#include "core/lang/sema/checker_internal.h"
#include "core/lang/sema/conversions.h"
#include "core/lang/sema/fixes.h"
#include "core/lang/sema/glsl_functions.h"
#include "core/lang/sema/intrinsics.h"
#include "core/lang/source/source_limits.h"

#include <algorithm>
#include <fmt/core.h>

namespace shaderpot::lang {

using Kind = Expression::Kind;

namespace {

bool anyError(const std::vector<Expression>& expressions)
{
    return std::any_of(expressions.begin(), expressions.end(),
                       [](const Expression& e) { return e.isError(); });
}

size_t requiredArguments(const Function& function)
{
    size_t count = function.parameters.size();
    while (count > 0 && function.parameters[count - 1]->initializer)
        --count;
    return count;
}

bool takesCount(const Function& function, size_t count)
{
    return count >= requiredArguments(function) && count <= function.parameters.size();
}

std::optional<int> passingCost(const Type& argument, const Type& parameter, bool isIn, bool isOut)
{
    const std::optional<int> in = isIn ? conversionCost(argument, parameter) : 0;
    const std::optional<int> out = isOut ? conversionCost(parameter, argument) : 0;
    return in && out ? std::optional(*in + *out) : std::nullopt;
}

std::optional<int> callCost(const Function& function, const std::vector<Type>& arguments)
{
    std::optional<int> total = takesCount(function, arguments.size()) ? std::optional(0) : std::nullopt;
    for (size_t i = 0; total && i < arguments.size(); ++i) {
        const Variable& parameter = *function.parameters[i];
        const auto cost = passingCost(arguments[i], parameter.type, parameter.isIn, parameter.isOut);
        total = cost ? std::optional(*total + *cost) : std::nullopt;
    }
    return total;
}

std::optional<int> callCost(const Intrinsic& intrinsic, const std::vector<Type>& arguments)
{
    const IntrinsicCall call = resolveIntrinsic(intrinsic, arguments);
    std::optional<int> total = 0;
    for (size_t i = 0; total && i < arguments.size(); ++i) {
        const bool isOut = intrinsic.parameters()[i] == 'O';
        const auto cost = passingCost(arguments[i], call.parameters[i], !isOut, isOut);
        total = cost ? std::optional(*total + *cost) : std::nullopt;
    }
    return total;
}

/// Overloads that differ only in half against float compute the same here, so either will do.
bool differInShape(const Function& a, const Function& b, size_t count)
{
    for (size_t i = 0; i < count; ++i) {
        if (a.parameters[i]->type.withBase(Base::Float) != b.parameters[i]->type.withBase(Base::Float))
            return true;
    }
    return false;
}

struct Overload {
    Function* function = nullptr;
    int cost = 0;
    bool isAmbiguous = false;
};

Overload bestOverload(const std::vector<Function*>& candidates, const std::vector<Type>& arguments)
{
    Overload best;
    for (Function* candidate : candidates) {
        const std::optional<int> cost = callCost(*candidate, arguments);
        if (cost && (!best.function || *cost < best.cost))
            best = {candidate, *cost};
        else if (cost && *cost == best.cost && !candidate->isBuiltIn)
            best.isAmbiguous |= differInShape(*candidate, *best.function, arguments.size());
    }
    return best;
}

Message wrongCount(std::string_view name, size_t least, size_t most, size_t given)
{
    const Message count = least == most ? Message::verbatim(std::to_string(most))
                                        : Message{"number-range", "{} to {}", least, most};
    if (most == 1)
        return {"takes-one-argument", "'{}' takes {} argument, not {}", name, count, given};
    return {"takes-arguments", "'{}' takes {} arguments, not {}", name, count, given};
}

} // namespace

std::vector<Type> typesOf(std::span<const Expression> expressions)
{
    std::vector<Type> types;
    types.reserve(expressions.size());
    for (const Expression& expression : expressions)
        types.push_back(expression.type);
    return types;
}

Message Checker::wrongValueCount(const Type& type, long needed, long given) const
{
    const Message needs = needed == 1 ? Message{"needs-one-value", "a {} needs 1 value", spelt(type)}
                                      : Message{"needs-values", "a {} needs {} values", spelt(type), needed};
    if (given == 1)
        return {"one-value-given", "{}, but 1 is given", needs};
    return {"values-given", "{}, but {} are given", needs, given};
}

Message Checker::cannotConstruct(const Type& type, const Type& from) const
{
    return {"cannot-construct", "a {} cannot be made from a {}", spelt(type), spelt(from)};
}

Message Checker::noOverload(std::string_view name, const Expressions& arguments) const
{
    return {"no-overload", "no version of '{}' takes {}", name, listOfTypes(arguments)};
}

std::string Checker::listOfTypes(std::span<const Expression> expressions) const
{
    std::string text;
    for (const Expression& expression : expressions)
        text += (text.empty() ? "" : ", ") + spelt(expression.type);
    return "(" + text + ")";
}

Function* Checker::chooseOverload(std::string_view name, const Expressions& arguments) const
{
    return bestOverload(findFunctions(name), typesOf(arguments)).function;
}

Expression converted(Expression value, const Type& type)
{
    if (value.type == type)
        return value;
    const Location location = value.location;
    return makeExpression(Kind::Convert, type, location, std::move(value));
}

std::optional<int> Checker::costOf(const Type& from, const Type& to) const
{
    return isGlsl() ? glslConversionCost(from, to) : conversionCost(from, to);
}

Checker::Expressions Checker::checkArguments(const syntax::Expression& call)
{
    Expressions arguments;
    arguments.reserve(call.operands.size());
    for (const syntax::Expression& operand : call.operands)
        arguments.push_back(checkValue(operand));
    return arguments;
}

Expression Checker::convert(Expression value, const Type& type, const Location& location)
{
    if (value.isError() || type.isError())
        return {.location = location};
    if (costOf(value.type, type))
        return converted(std::move(value), type);
    Message message{"cannot-convert", "cannot convert a {} to a {}", spelt(value.type), spelt(type)};
    const bool areNumbers = type.isNumeric() && value.type.isNumeric();
    if (areNumbers && value.type.shape == Shape::Vector && type.shape == Shape::Vector &&
        value.type.columns < type.columns)
        message = {"add-missing-components", "{}; add what is missing with {}(...)", message, spelt(type)};
    else if (areNumbers && isGlsl())
        message = {"glsl-convert-explicitly", "{}; in GLSL that is written {}(...)", message, spelt(type)};
    return error(location, std::move(message));
}

Expression Checker::convertToInt(Expression value, const Location& location)
{
    return value.type == Type{Base::UInt} ? converted(std::move(value), {Base::Int})
                                          : convert(std::move(value), {Base::Int}, location);
}

void Checker::flattenBraces(const syntax::Expression& expression, Expressions& items)
{
    if (expression.kind != syntax::Expression::Kind::BraceList) {
        items.push_back(checkValue(expression));
        return;
    }
    for (const syntax::Expression& operand : expression.operands)
        flattenBraces(operand, items);
}

Expression Checker::construct(const Type& type, Expressions items, const Location& location)
{
    if (type.isError() || anyError(items))
        return {.location = location};
    long scalars = 0;
    for (const Expression& item : items) {
        if (!isPlainData(item.type) || !isPlainData(type))
            return error(item.location, cannotConstruct(type, item.type));
        scalars += item.type.scalarCount();
    }
    if (scalars != type.scalarCount())
        return error(location, wrongValueCount(type, type.scalarCount(), scalars));
    return {Kind::Construct, type, location, std::move(items)};
}

Expression Checker::cast(Expression value, const Type& type, const Location& location)
{
    if (value.isError() || type.isError())
        return {.location = location};
    if (!canCast(value.type, type))
        return error(location, {"cannot-cast", "cannot cast a {} to a {}", spelt(value.type), spelt(type)});
    return isSampler(type.base) ? std::move(value)
                                : makeExpression(Kind::Convert, type, location, std::move(value));
}

Expression Checker::checkConstruct(const syntax::Expression& expression)
{
    const Type type = resolve(*expression.type);
    Expressions items = checkArguments(expression);
    // Cg reads `float3(x)` as a cast.
    if (items.size() == 1 && canCast(items[0].type, type)) {
        refuseCastAsConstructor(expression, items[0].type, type);
        return cast(std::move(items[0]), type, expression.token.location);
    }
    if (type.isStruct() && isUsersText(expression.token))
        sink_.refusedByUnity(
            expression.token.location,
            {"struct-constructor", "a struct has no constructor; declare a variable, and set its members"});
    return construct(type, std::move(items), expression.token.location);
}

Expression Checker::checkCast(const syntax::Expression& expression)
{
    const Type type = withDimensions(resolve(*expression.type), std::span(expression.operands).subspan(1), 0);
    Expressions items;
    flattenBraces(expression.operands[0], items);
    if (expression.operands[0].kind == syntax::Expression::Kind::BraceList) {
        sink_.refusedByUnity(
            expression.operands[0].token.location,
            {"list-outside-initializer", "a {{ list }} can only be the initial value of a variable"});
        return construct(type, std::move(items), expression.token.location);
    }
    return cast(std::move(items[0]), type, expression.token.location);
}

Expression Checker::checkCall(const syntax::Expression& call)
{
    const auto& [name, location] = call.token;
    Expressions arguments = checkArguments(call);
    const std::vector<Function*> functions = findFunctions(name);
    const std::span<const Intrinsic> intrinsics = findIntrinsics(name);
    if (functions.empty() && intrinsics.empty())
        return unknownName(call.token, NameKind::Function);
    if (anyError(arguments))
        return {.location = location};

    refuseOddCall(call, arguments);
    for (size_t i = 0; i < arguments.size(); ++i) {
        const Variable* variable = arguments[i].variable;
        if (variable && (variable->typeName == "sampler" || variable->typeName == "SamplerState"))
            adaptSampler(arguments[i], parameterType(name, i).value_or(Type()));
    }
    const std::vector<Type> types = typesOf(arguments);
    const auto intrinsic = std::find_if(intrinsics.begin(), intrinsics.end(), [&](const Intrinsic& row) {
        return row.parameters().size() == types.size();
    });
    const bool hasIntrinsic = intrinsic != intrinsics.end();
    const Overload best = bestOverload(functions, types);
    // The user's own function wins over an intrinsic of its name, unless only the intrinsic has the right
    // shape.
    const std::optional<int> intrinsicCost =
        hasIntrinsic && name != "noise" ? callCost(*intrinsic, types) : std::nullopt;
    if (hasIntrinsic && (functions.empty() ||
                         (intrinsicCost && (!best.function || *intrinsicCost + reshapeCost / 2 < best.cost))))
        return callIntrinsic(*intrinsic, std::move(arguments), call);
    if (best.isAmbiguous) {
        return error(location,
                     {"ambiguous-call", "more than one '{}' fits {} equally well; cast the arguments", name,
                      listOfTypes(arguments)});
    }
    if (best.function)
        return callFunction(*best.function, std::move(arguments), call);

    if (functions.empty() && name == "atan" && types.size() == 2) {
        sink_.error(location, {"glsl-atan", "'atan' with two arguments is GLSL; in Cg it is atan2"},
                    changeTo(location, "atan2"));
        return {.location = location};
    }
    if (functions.empty()) {
        const size_t count = intrinsics[0].parameters().size();
        return error(location, wrongCount(name, count, count, types.size()));
    }
    return reportUnfitCall(functions, std::move(arguments), call);
}

Expression Checker::reportUnfitCall(const std::vector<Function*>& functions, Expressions arguments,
                                    const syntax::Expression& call)
{
    const auto& [name, location] = call.token;
    if (module_.skippedNames.contains(name))
        return {.location = location}; // The overload that was meant may be the one that failed to parse.
    // If only one has that many parameters, trying to call it names the argument that is wrong.
    const auto fitsCount = [count = arguments.size()](const Function* function) {
        return takesCount(*function, count);
    };
    if (std::ranges::count_if(functions, fitsCount) == 1)
        return callFunction(**std::ranges::find_if(functions, fitsCount), std::move(arguments), call);
    if (functions.size() == 1) {
        return error(location, wrongCount(name, requiredArguments(*functions[0]),
                                          functions[0]->parameters.size(), arguments.size()));
    }
    return error(location, noOverload(name, arguments));
}

bool Checker::passArgument(Expression& argument, const Variable& parameter, const syntax::Expression& call,
                           size_t index)
{
    const Location& place = call.operands[index].start();
    if (parameter.type.isError())
        return false;
    if ((parameter.isIn && !costOf(argument.type, parameter.type)) ||
        (parameter.isOut && !costOf(parameter.type, argument.type))) {
        error(place, {"wrong-argument-type", "argument {} of '{}' must be a {}, not a {}", index + 1,
                      call.token.text, spelt(parameter.type), spelt(argument.type)});
        return false;
    }
    if (parameter.isOut)
        return checkWritable(argument, place);
    argument = converted(std::move(argument), parameter.type);
    return true;
}

Expression Checker::callFunction(Function& function, Expressions arguments, const syntax::Expression& call)
{
    const Location& location = call.token.location;
    for (size_t i = 0; i < arguments.size(); ++i) {
        if (!passArgument(arguments[i], *function.parameters[i], call, i))
            return {.location = location};
    }
    for (size_t i = arguments.size(); i < function.parameters.size(); ++i) {
        // A copy of a default that itself takes defaults could double with each function.
        size_t size = 0;
        forEachExpression(*function.parameters[i]->initializer, [&](const Expression&) { ++size; });
        if (size > limits::defaultArgumentSize)
            return error(location, {"default-argument-too-long",
                                    "a default argument of '{}' is too long; pass it here", function.name});
        arguments.push_back(*function.parameters[i]->initializer);
    }
    if (function.isBuiltIn)
        calledBuiltIns_.emplace_back(&function, inBuiltIn_ ? userCall_ : location);
    Expression result{Kind::Call, function.returnType, location, std::move(arguments)};
    result.function = &function;
    return result;
}

Expression Checker::callIntrinsic(const Intrinsic& intrinsic, Expressions arguments,
                                  const syntax::Expression& call)
{
    const IntrinsicCall types = resolveIntrinsic(intrinsic, typesOf(arguments));
    for (size_t i = 0; i < arguments.size(); ++i) {
        const bool isOut = intrinsic.parameters()[i] == 'O';
        if (!passArgument(arguments[i], {.type = types.parameters[i], .isIn = !isOut, .isOut = isOut}, call,
                          i))
            return {.location = call.token.location};
    }
    if (intrinsic.name == "noise")
        sink_.warning(
            call.token.location,
            {"noise-is-zero", "the built-in noise() is always 0; write a noise function of your own"});
    Expression result{Kind::Intrinsic, types.result, call.token.location, std::move(arguments)};
    result.intrinsic = &intrinsic;
    return result;
}

} // namespace shaderpot::lang
