// GLSL's rules for calls and constructors.

#include "core/lang/sema/checker_internal.h"
#include "core/lang/sema/glsl_constants.h"
#include "core/lang/sema/glsl_functions.h"

#include <algorithm>

namespace shaderpot::lang {

using Kind = Expression::Kind;

namespace {

/// The user's function or the built-in one that a call means. Both are empty if none fits.
struct Callee {
    Function* function = nullptr;
    std::optional<GlslCall> builtIn;

    bool exists() const { return function || builtIn; }
};

std::optional<int> callCost(const Function& function, std::span<const Type> arguments)
{
    if (function.parameters.size() != arguments.size())
        return std::nullopt;
    int total = 0;
    for (size_t i = 0; i < arguments.size(); ++i) {
        const Variable& parameter = *function.parameters[i];
        const std::optional<int> in = parameter.isIn ? glslConversionCost(arguments[i], parameter.type) : 0;
        const std::optional<int> out = parameter.isOut ? glslConversionCost(parameter.type, arguments[i]) : 0;
        if (!in || !out)
            return std::nullopt;
        total += *in + *out;
    }
    return total;
}

/// The user's function wins over a built-in one that fits no better.
Callee chooseCallee(std::string_view name, std::span<Function* const> functions,
                    std::span<const Type> arguments)
{
    Callee callee;
    int lowestCost = 0;
    for (Function* function : functions) {
        if (const std::optional<int> cost = callCost(*function, arguments);
            cost && (!callee.function || *cost < lowestCost)) {
            callee.function = function;
            lowestCost = *cost;
        }
    }
    std::optional<GlslCall> builtIn = resolveGlslCall(name, arguments);
    if (builtIn && (!callee.function || builtIn->cost < lowestCost))
        return {nullptr, std::move(builtIn)};
    return callee;
}

/// Drivers need to know a lookup's offset when they compile it, and promise only this range.
bool isValidOffset(const Expression& offset)
{
    const std::vector<double> texels = constantScalars(offset).value_or(std::vector<double>());
    return isFoldedByBaker(offset) &&
           std::ranges::all_of(texels, [](double each) { return each >= -8 && each <= 7; });
}

} // namespace

void Checker::shapeOpenSamplers(std::string_view name, Expressions& arguments)
{
    std::vector<size_t> open;
    for (size_t i = 0; i < arguments.size(); ++i) {
        if (arguments[i].kind != Kind::Variable)
            continue;
        arguments[i].type =
            arguments[i].variable->type; // A lookup among the other arguments may have shaped it.
        if (openSamplers_.contains(arguments[i].variable))
            open.push_back(i);
    }
    constexpr size_t mostTried = 4; // Shadertoy has four channels, and the tries double with each.
    open.resize(std::min(open.size(), mostTried));
    if (open.empty())
        return;

    // Each bit of `cubes` says that one of the open samplers is a cubemap.
    const std::vector<Function*> functions = findFunctions(name);
    std::vector<Type> types = typesOf(arguments);
    const auto shapeIn = [](unsigned cubes, size_t bit) {
        return Type{cubes >> bit & 1 ? Base::SamplerCube : Base::Sampler2D};
    };
    for (unsigned cubes = 0; cubes < 1u << open.size(); ++cubes) {
        for (size_t bit = 0; bit < open.size(); ++bit)
            types[open[bit]] = shapeIn(cubes, bit);
        const Callee callee = chooseCallee(name, functions, types);
        if (!callee.exists())
            continue;
        if (callee.builtIn &&
            name == "textureSize") // It gives the same for both shapes, so it decides nothing.
            return;
        for (const size_t index : open) {
            arguments[index].variable->type = arguments[index].type = types[index];
            openSamplers_.erase(arguments[index].variable);
        }
        return;
    }
}

Expression Checker::checkGlslCall(const syntax::Expression& call)
{
    const auto& [name, location] = call.token;
    Expressions arguments = checkArguments(call);
    const std::vector<Function*> functions = findFunctions(name);
    if (const Type* structure = findType(name); structure && functions.empty())
        return constructInGlsl(*structure, std::move(arguments), location);
    if (functions.empty() && !isIntrinsic(name))
        return unknownName(call.token, NameKind::Function);
    if (std::ranges::any_of(arguments, &Expression::isError))
        return {.location = location};

    shapeOpenSamplers(name, arguments);
    const Callee callee = chooseCallee(name, functions, typesOf(arguments));
    if (callee.function)
        return callFunction(*callee.function, std::move(arguments), call);
    if (callee.builtIn)
        return callGlslBuiltIn(*callee.builtIn, std::move(arguments), call);
    if (isIntrinsic(name))
        return error(location, noOverload(name, arguments));
    return reportUnfitCall(functions, std::move(arguments), call);
}

Expression Checker::callGlslBuiltIn(const GlslCall& builtIn, Expressions arguments,
                                    const syntax::Expression& call)
{
    const Intrinsic& intrinsic = builtIn.function->intrinsic;
    for (size_t i = 0; i < arguments.size(); ++i) {
        const char letter = intrinsic.parameters()[i];
        const Location& place = call.operands[i].start();
        if (letter == 'O' && !checkWritable(arguments[i], place))
            return {.location = place};
        if ((letter == 'k' || letter == 'l') && !isValidOffset(arguments[i]))
            return error(
                place,
                {"glsl-bad-offset",
                 "a lookup's offset must be a constant from -8 to 7; add it to the coordinates instead"});
        arguments[i] = converted(std::move(arguments[i]), builtIn.types.parameters[i]);
    }
    Expression result{Kind::Intrinsic, builtIn.types.result, call.token.location, std::move(arguments)};
    result.intrinsic = &intrinsic;
    return result;
}

Expression Checker::checkGlslMethod(const syntax::Expression& call)
{
    const Expression object = checkValue(call.operands[0]);
    if (object.isError())
        return object;
    const bool hasLength = object.type.isArray() || object.type.shape != Shape::Scalar;
    if (call.token.text != "length" || call.operands.size() > 1 || !hasLength)
        return error(call.token.location, noSuchMethod(object.type, call.token.text));
    return {.kind = Kind::Literal,
            .type = {Base::Int},
            .location = call.token.location,
            .value = double(object.type.length())};
}

Expression Checker::checkGlslConstruct(const syntax::Expression& expression)
{
    Expressions items = checkArguments(expression);
    const syntax::TypeName& name = *expression.type;
    // In `float[](1., 2.)`, the arguments give the size. Their own types may differ from the element's.
    const std::span<const syntax::Expression> dimensions = name.dimensions;
    Type type = withDimensions(resolve(name), dimensions.subspan(dimensions.empty() ? 0 : 1), 0);
    if (!dimensions.empty())
        type = withDimensions(type, dimensions.first(1), std::ssize(items) * type.scalarCount());
    return constructInGlsl(type, std::move(items), expression.token.location);
}

Expression Checker::constructInGlsl(const Type& type, Expressions items, const Location& location)
{
    if (type.isError() || std::ranges::any_of(items, &Expression::isError))
        return {.location = location};
    if (!type.isArray() && !type.isStruct())
        return constructGlslNumbers(type, std::move(items), location);
    if (type.isStruct() && type.structure->isDamaged)
        return {.location = location};

    // An array or a struct takes one argument for each of its parts.
    const long parts = type.isArray() ? type.length() : std::ssize(type.structure->fields);
    if (parts != std::ssize(items))
        return error(location, wrongValueCount(type, parts, std::ssize(items)));
    for (size_t i = 0; i < items.size(); ++i) {
        const Location place = items[i].location;
        items[i] = convert(std::move(items[i]),
                           type.isArray() ? type.element() : type.structure->fields[i].type, place);
        if (items[i].isError())
            return {.location = location};
    }
    return {Kind::Construct, type, location, std::move(items)};
}

Expression Checker::constructGlslNumbers(const Type& type, Expressions items, const Location& location)
{
    long given = 0;
    bool takesMatrix = false;
    for (const Expression& item : items) {
        const bool isMatrixAmongOthers = type.isGrid() && item.type.isGrid() && items.size() > 1;
        if (!type.isNumeric() || !item.type.isNumeric() || isMatrixAmongOthers)
            return error(item.location, cannotConstruct(type, item.type));
        given += item.type.components();
        takesMatrix |= item.type.isGrid();
    }
    // A scalar fills a vector, or a matrix's diagonal; a matrix is cut or padded to another. Otherwise the
    // last argument may have components left over, but must give at least one.
    const long needed = type.components();
    const bool adapts = items.size() == 1 && (given == 1 || (takesMatrix && type.isGrid()));
    if (!adapts && (given < needed || given - items.back().type.components() >= needed))
        return error(location, wrongValueCount(type, needed, given));

    if (!type.isGrid() && !takesMatrix && (items.size() == 1 || given == needed))
        return {items.size() == 1 ? Kind::Convert : Kind::Construct, type, location, std::move(items)};
    Expression result{Kind::Intrinsic, type, location, std::move(items)};
    result.intrinsic = &glslConstructor();
    return result;
}

} // namespace shaderpot::lang
