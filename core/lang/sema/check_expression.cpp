#include "core/lang/sema/checker_internal.h"
#include "core/lang/sema/conversions.h"
#include "core/lang/sema/glsl_constants.h"
#include "core/lang/source/number.h"
#include "core/lang/source/operators.h"

#include "core/base/ascii.h"
#include <algorithm>
#include <fmt/core.h>

namespace shaderpot::lang {

using Source = syntax::Expression::Kind;
using Kind = Expression::Kind;

namespace {

/// `xyz`, `rgb` or, in GLSL, `stp`. Empty if it is none of those.
std::vector<int> vectorComponents(std::string_view text, Dialect dialect)
{
    for (const std::string_view letters : {"xyzw", "rgba", dialect == Dialect::Glsl ? "stpq" : ""}) {
        if (text.find_first_not_of(letters) != text.npos)
            continue;
        std::vector<int> components;
        for (const char letter : text)
            components.push_back(int(letters.find(letter)));
        return components;
    }
    return {};
}

/// `_m00_m11` counts from 0, `_11_22` from 1. Empty if malformed or outside the matrix.
std::vector<int> matrixComponents(std::string_view text, const Type& matrix)
{
    std::vector<int> components;
    while (!text.empty()) {
        const bool fromZero = text.starts_with("_m");
        const size_t length = fromZero ? 4 : 3;
        if (text[0] != '_' || text.size() < length)
            return {};
        const int row = text[length - 2] - (fromZero ? '0' : '1');
        const int column = text[length - 1] - (fromZero ? '0' : '1');
        if (row < 0 || row >= matrix.rows || column < 0 || column >= matrix.columns)
            return {};
        components.push_back(row * matrix.columns + column);
        text.remove_prefix(length);
    }
    return components;
}

Type arithmeticType(const Type& type)
{
    return type.base == Base::Bool ? type.withBase(Base::Int) : type;
}

bool mayChangeSomething(const Expression& expression)
{
    return expression.function || !targetsOf(expression).empty() ||
           std::ranges::any_of(expression.operands, mayChangeSomething);
}

} // namespace

Expression Checker::checkExpression(const syntax::Expression& expression)
{
    switch (expression.kind) {
    case Source::Number: return checkLiteral(expression.token);
    case Source::Name: return checkName(expression.token);
    case Source::Prefix:
        if (expression.token.text.size() == 1)
            return checkUnary(expression);
        [[fallthrough]];
    case Source::Postfix:
    case Source::Assign: return checkAssignment(expression);
    case Source::Binary: {
        Expression left = checkValue(expression.operands[0]);
        return makeBinary(expression.token, std::move(left), checkValue(expression.operands[1]));
    }
    case Source::Conditional:
        return isGlsl() ? checkGlslConditional(expression) : checkConditional(expression);
    case Source::Comma: return checkComma(expression);
    case Source::Call: return isGlsl() ? checkGlslCall(expression) : checkCall(expression);
    case Source::Construct: return isGlsl() ? checkGlslConstruct(expression) : checkConstruct(expression);
    case Source::Cast: return checkCast(expression);
    case Source::Member: return checkMember(expression);
    case Source::Method: return isGlsl() ? checkGlslMethod(expression) : checkMethod(expression);
    case Source::Index: return checkIndex(expression);
    default: return {.location = expression.token.location};
    }
}

Expression Checker::checkValue(const syntax::Expression& expression)
{
    Expression value = checkExpression(expression);
    if (value.type.base == Base::Void)
        return error(expression.start(),
                     {"void-value", "a value is needed here, but this function returns nothing"});
    return value;
}

std::optional<double> Checker::foldedValue(const Expression& expression) const
{
    if (!isGlsl() || !expression.type.isSingle())
        return constantValue(expression);
    const std::optional<std::vector<double>> scalars = constantScalars(expression);
    return scalars ? std::optional(scalars->front()) : std::nullopt;
}

Expression Checker::checkLiteral(const syntax::Name& token)
{
    const bool isBool = token.text == "true" || token.text == "false";
    std::optional<Number> number =
        isBool ? Number{double(token.text == "true"), Base::Bool} : parseNumber(token.text);
    if (!number)
        return error(token.location, {"invalid-number", "'{}' is not a valid number", token.text});
    // In GLSL only a suffix makes a number unsigned. Without one, 0xFFFFFFFF is the int with those bits.
    if (isGlsl() && number->base == Base::UInt && ascii::toLower(token.text.back()) != 'u')
        number = {foldConversion(number->value, Base::Int), Base::Int};
    return {
        .kind = Kind::Literal, .type = {number->base}, .location = token.location, .value = number->value};
}

Expression Checker::checkName(const syntax::Name& name)
{
    Variable* variable = findVariable(name.text);
    if (!variable && options_.keywords.contains(name.text))
        return {.kind = Kind::Literal, .type = {Base::Bool}, .location = name.location};
    if (!variable && initialized_ && initialized_->name == name.text && isPlainData(initialized_->type)) {
        sink_.warning(name.location,
                      {"read-in-own-initializer", "'{}' has no value yet, so this reads 0", name.text});
        return cast({Kind::Literal, {Base::Int}, name.location}, initialized_->type, name.location);
    }
    variable = variable ? variable : declareProperty(name);
    if (!variable)
        return unknownName(name, NameKind::Value);
    return {.kind = Kind::Variable, .type = variable->type, .location = name.location, .variable = variable};
}

Expression Checker::checkUnary(const syntax::Expression& expression)
{
    const auto& [symbol, location] = expression.token;
    Expression operand = checkValue(expression.operands[0]);
    if (operand.isError())
        return operand;
    if (!operand.type.isNumeric() || (symbol == "~" && isFloating(operand.type.base)) ||
        (isGlsl() && !suitsGlslUnary(symbol, operand.type)))
        return error(location, {"bad-operand", "'{}' does not work on a {}", symbol, spelt(operand.type)});
    const Type type = symbol == "!" ? operand.type.withBase(Base::Bool) : arithmeticType(operand.type);
    Expression result = makeExpression(Kind::Unary, type, location, converted(std::move(operand), type));
    result.symbol = symbol;
    return result;
}

Message Checker::wrongOperands(std::string_view symbol, const Type& left, const Type& right) const
{
    return {"bad-operands", "'{}' does not work on a {} and a {}", symbol, spelt(left), spelt(right)};
}

Message Checker::cannotChoose(const Type& whenTrue, const Type& whenFalse) const
{
    return {"mismatched-choices", "'?' cannot choose between a {} and a {}", spelt(whenTrue),
            spelt(whenFalse)};
}

Expression Checker::makeBinary(const syntax::Name& symbol, Expression left, Expression right)
{
    if (left.isError() || right.isError())
        return {.location = symbol.location};
    if (isGlsl())
        return makeGlslBinary(symbol, std::move(left), std::move(right));
    const std::optional<Type> common = commonType(left.type, right.type);
    if (!common || symbol.text == "^^" || (isBitwise(symbol.text) && isFloating(common->base))) {
        const bool wantsMul = symbol.text == "*" && left.type.isNumeric() && right.type.isNumeric();
        const Message problem = wrongOperands(symbol.text, left.type, right.type);
        return error(symbol.location,
                     wantsMul ? Message{"use-mul", "{}; a matrix product is mul(a, b)", problem} : problem);
    }
    Type operands = isLogical(symbol.text) ? common->withBase(Base::Bool) : arithmeticType(*common);
    if (symbol.text == "<<" || symbol.text == ">>")
        operands.base = arithmeticType(left.type).base;
    const Type type = isComparison(symbol.text) ? operands.withBase(Base::Bool) : operands;
    Expression result =
        makeExpression(Kind::Binary, type, symbol.location, converted(std::move(left), operands),
                       converted(std::move(right), operands));
    result.symbol = symbol.text;
    return result;
}

bool Checker::checkWritable(const Expression& target, const Location& location)
{
    const Expression* part = &target;
    for (; part->kind == Kind::Field || part->kind == Kind::Index || part->kind == Kind::Swizzle;
         part = &part->operands[0]) {
        if (part->kind != Kind::Swizzle)
            continue;
        if (std::set(part->indices.begin(), part->indices.end()).size() != part->indices.size())
            return error(part->location, {"assigned-repeating-swizzle",
                                          "a swizzle that repeats a component cannot be assigned to"}),
                   false;
        if (part != &target && part->operands[0].type.isGrid())
            return error(part->location, {"assigned-matrix-swizzle-part",
                                          "assign to a matrix swizzle as a whole, not by index"}),
                   false;
    }
    if (part->kind != Kind::Variable)
        return error(location, {"not-assignable", "only a variable, or a part of one, can be assigned to"}),
               false;
    Variable& variable = *part->variable;
    if (variable.isConst || isSampler(variable.type.base)) {
        error(location,
              variable.isConst
                  ? Message{"assigned-const", "'{}' is const, so it cannot be changed", variable.name}
                  : Message{"assigned-sampler", "'{}' is a sampler, so it cannot be changed", variable.name});
        return false;
    }
    variable.isWritten = true;
    return true;
}

Expression Checker::checkAssignment(const syntax::Expression& expression)
{
    const auto& [symbol, location] = expression.token;
    const bool isStep = expression.kind != Source::Assign;
    Expression target = checkValue(expression.operands[0]);
    Expression value = isStep ? Expression{.kind = Kind::Literal, .type = {Base::Int}, .value = 1}
                              : checkValue(expression.operands[1]);
    if (target.isError() || !checkWritable(target, expression.operands[0].start()))
        return {.location = location};
    const Type type = target.type;
    if (symbol != "=") {
        value = makeBinary({symbol.substr(0, symbol.size() - 1), location}, {Kind::Current, type, location},
                           std::move(value));
    }
    value = convert(std::move(value), type, expression.operands.back().start());
    const Kind kind = expression.kind == Source::Postfix ? Kind::PostAssign : Kind::Assign;
    return makeExpression(kind, type, location, std::move(target), std::move(value));
}

Expression Checker::checkConditional(const syntax::Expression& expression)
{
    const Location& location = expression.token.location;
    Expression condition = checkValue(expression.operands[0]);
    Expression whenTrue = checkValue(expression.operands[1]);
    Expression whenFalse = checkValue(expression.operands[2]);
    if (condition.isError() || whenTrue.isError() || whenFalse.isError())
        return {.location = location};

    std::optional<Type> type = commonType(whenTrue.type, whenFalse.type);
    if (!type && whenTrue.type == whenFalse.type && isPlainData(whenTrue.type))
        type = whenTrue.type;
    if (!type)
        return error(location, cannotChoose(whenTrue.type, whenFalse.type));
    Type conditionType{Base::Bool};
    if (!condition.type.isSingle()) { // It chooses component by component.
        const std::optional<Type> shape = commonType(condition.type, *type);
        if (!shape) {
            return error(expression.operands[0].start(),
                         {"bad-choice-condition", "a {} cannot be the condition for a {}",
                          spelt(condition.type), spelt(*type)});
        }
        type = shape->withBase(type->base);
        conditionType = shape->withBase(Base::Bool);
    }
    return makeExpression(Kind::Conditional, *type, location, converted(std::move(condition), conditionType),
                          converted(std::move(whenTrue), *type), converted(std::move(whenFalse), *type));
}

Expression Checker::checkComma(const syntax::Expression& expression)
{
    Expression left = checkExpression(expression.operands[0]);
    Expression right = checkExpression(expression.operands[1]);
    if (left.isError() || right.isError())
        return {.location = expression.token.location};
    if (left.type.base != Base::Void && left.kind != Kind::Comma && !mayChangeSomething(left)) {
        sink_.warning(expression.start(),
                      {"comma-discards-value",
                       "the comma throws this value away; a vector is written {}(a, b, c)",
                       spelt(Type::vector(Base::Float, 3))});
    }
    if (right.kind == Kind::Variable && isSampler(right.type.base) && left.kind == Kind::Assign)
        return left; // What is left of `uv = TRANSFORM_TEX(v.uv, _MainTex)` once the macro is deleted.
    if (isSampler(left.type.base) || isSampler(right.type.base))
        return error(expression.token.location,
                     {"sampler-beside-comma", "a sampler cannot stand beside a comma here"});
    const Type type = right.type;
    return makeExpression(Kind::Comma, type, expression.token.location, std::move(left), std::move(right));
}

Expression Checker::checkMember(const syntax::Expression& expression)
{
    const syntax::Name& name = expression.token;
    Expression object = checkValue(expression.operands[0]);
    if (object.isError())
        return object;

    if (object.type.isNumeric() && !(isGlsl() && object.type.isGrid()))
        return makeSwizzle(std::move(object), name);
    if (!isGlsl() && object.type.isArray() && name.text == "Length") {
        return {.kind = Kind::Literal,
                .type = {Base::UInt},
                .location = name.location,
                .value = double(object.type.length())};
    }
    const Struct* structure = object.type.isStruct() ? object.type.structure : nullptr;
    for (size_t i = 0; structure && i < structure->fields.size(); ++i) {
        if (structure->fields[i].name != name.text)
            continue;
        Expression field =
            makeExpression(Kind::Field, structure->fields[i].type, name.location, std::move(object));
        field.indices = {int(i)};
        return field;
    }
    return unknownMember(object.type, name);
}

Expression Checker::makeSwizzle(Expression object, const syntax::Name& name)
{
    const Type type = object.type;
    std::vector<int> components = type.shape == Shape::Matrix ? matrixComponents(name.text, type)
                                                              : vectorComponents(name.text, dialect());
    if (std::string lower(name.text); components.empty() && writtenAt(name.location)) {
        std::ranges::transform(lower, lower.begin(), ascii::toLower);
        if (!vectorComponents(lower, dialect()).empty() && lower != name.text) {
            sink_.error(name.location, didYouMean({"swizzle-case", "a swizzle is in small letters"}, lower),
                        changeTo(name.location, lower));
            return {.location = name.location};
        }
    }
    if (components.empty() || components.size() > 4) {
        return error(name.location, {"bad-swizzle", "'{}' is not a swizzle of a {}; use up to four of {}",
                                     name.text, spelt(type),
                                     type.shape == Shape::Matrix
                                         ? Message{"matrix-components", "its elements, such as _m00_m11"}
                                         : Message{"vector-components", "x y z w, or of r g b a"}});
    }
    for (size_t i = 0; i < components.size(); ++i) {
        if (components[i] >= type.components())
            return error(name.location,
                         {"missing-component", "a {} has no component '{}'", spelt(type), name.text[i]});
    }
    if (object.kind == Kind::Swizzle) {
        for (int& component : components)
            component = object.indices[component];
        Expression inner = std::move(object.operands[0]);
        object = std::move(inner);
    }
    Expression swizzle =
        makeExpression(Kind::Swizzle, Type::scalarOrVector(type.base, int(components.size())), name.location,
                       std::move(object));
    swizzle.indices = std::move(components);
    return swizzle;
}

Expression Checker::checkIndex(const syntax::Expression& expression)
{
    const Location& place = expression.operands[1].start();
    Expression object = checkValue(expression.operands[0]);
    Expression index = checkValue(expression.operands[1]);
    if (!isGlsl() && isSampler(object.type.base) && !index.isError())
        return callTextureMethod("Index", {std::move(object), std::move(index)}, expression);
    index = convertToInt(std::move(index), place);
    if (object.isError() || index.isError())
        return {.location = place};
    if (!object.type.isArray() && object.type.shape == Shape::Scalar)
        return error(expression.token.location,
                     {"not-indexable", "a {} cannot be indexed", spelt(object.type)});
    if (const auto value = foldedValue(index); value && (*value < 0 || *value >= object.type.length())) {
        return error(place, {"index-out-of-range", "index {} is outside a {}, which runs from 0 to {}",
                             int(*value), spelt(object.type), object.type.length() - 1});
    }
    const Type type = object.type.element();
    return makeExpression(Kind::Index, type, expression.token.location, std::move(object), std::move(index));
}

} // namespace shaderpot::lang
