#include "core/base/ascii.h"
#include "core/lang/sema/checker_internal.h"
#include "core/lang/sema/intrinsics.h"

namespace shaderpot::lang {

using Kind = Expression::Kind;

namespace {

constexpr std::string_view samplerStateName = "SamplerState";

/// Unity reads a name such as `my_point_clampU_repeatV_sampler`. The bits are those of the struct: 1 for
/// point filtering, then two for each of u and v. 0 leaves the texture's own settings.
int samplerSettings(std::string_view name)
{
    const std::string text = ascii::upper(name);
    const auto has = [&](const std::string& word) { return text.find(word) != std::string::npos; };
    const std::string wraps[] = {"REPEAT", "CLAMP", "MIRROR"};
    const auto wrapAlong = [&](char axis, char other) {
        int wrap = 0;
        for (int i = 0; i < 3; ++i) {
            if (has(wraps[i] + axis))
                return i + 1;
            if (has(wraps[i]) && !has(wraps[i] + other))
                wrap = i + 1;
        }
        return wrap;
    };
    const int wrap = wrapAlong('U', 'V') << 1 | wrapAlong('V', 'U') << 3;
    return wrap != 0 && (has("POINT") || has("LINEAR")) ? wrap | int(has("POINT")) : 0;
}

Expression samplerState(const Type& type, int settings, const Location& location)
{
    return converted(
        {.kind = Kind::Literal, .type = {Base::Int}, .location = location, .value = double(settings)}, type);
}

bool isSamplerState(const Type& type)
{
    return type.isStruct() && type.structure->name == samplerStateName;
}

/// The first call or method that gets `name` as an argument, and which argument that is.
struct Passing {
    const syntax::Expression* call = nullptr;
    size_t index = 0;
};

void findPassing(const syntax::Expression& expression, std::string_view name, Passing& found)
{
    using Source = syntax::Expression::Kind;
    const bool isCall = expression.kind == Source::Call || expression.kind == Source::Method;
    for (size_t i = 0; i < expression.operands.size() && !found.call; ++i) {
        const syntax::Expression& operand = expression.operands[i];
        if (isCall && operand.kind == Source::Name && operand.token.text == name)
            found = {&expression, i};
        else
            findPassing(operand, name, found);
    }
}

void findPassing(const syntax::Statement& statement, std::string_view name, Passing& found)
{
    for (const syntax::Declaration& declaration : statement.declarations) {
        if (const auto* variable = std::get_if<syntax::Variable>(&declaration);
            variable && variable->initializer)
            findPassing(*variable->initializer, name, found);
    }
    for (const syntax::Expression& expression : statement.expressions)
        findPassing(expression, name, found);
    for (const syntax::Statement& child : statement.children)
        findPassing(child, name, found);
}

} // namespace

bool Checker::initializeSamplerState(Variable& variable) const
{
    if (!isSamplerState(variable.type) || variable.initializer)
        return false;
    variable.initializer = samplerState(variable.type, samplerSettings(variable.name), variable.location);
    return true;
}

void Checker::shapeGenericSampler(Variable& variable) const
{
    const auto property = options_.suppliedUniforms.find(variable.name);
    if (variable.typeName != "sampler" || property == options_.suppliedUniforms.end())
        return;
    if (const std::optional<Type> shaped = builtInType(property->second); shaped && isSampler(shaped->base))
        variable.type.base = shaped->base;
}

std::optional<Type> Checker::parameterType(std::string_view name, size_t index) const
{
    std::optional<Type> agreed;
    for (const Function* function : findFunctions(name)) {
        if (index >= function->parameters.size())
            continue;
        if (agreed && *agreed != function->parameters[index]->type)
            return std::nullopt;
        agreed = function->parameters[index]->type;
    }
    const std::span<const Intrinsic> lookups = findIntrinsics(name);
    if (!agreed && index == 0 && name.starts_with("tex") && !lookups.empty())
        return resolveIntrinsic(lookups[0], std::vector<Type>(lookups[0].parameters().size())).parameters[0];
    return agreed;
}

void Checker::typeGenericParameter(Variable& parameter, const syntax::Statement& body) const
{
    Passing use;
    findPassing(body, parameter.name, use);
    const Type* state = findType(samplerStateName);
    if (!use.call || !state)
        return;
    const bool isMethod = use.call->kind == syntax::Expression::Kind::Method;
    const std::optional<Type> wanted = !isMethod        ? parameterType(use.call->token.text, use.index)
                                       : use.index == 1 ? std::optional(*state)
                                                        : std::nullopt;
    // The 1D functions read any flat texture, so for them it stays as it is.
    if (wanted && (isSamplerState(*wanted) || (isSampler(wanted->base) && wanted->base != Base::Sampler1D)))
        parameter.type = *wanted;
}

void Checker::adaptSampler(Expression& argument, const Type& wanted)
{
    if (isSampler(argument.type.base) && isSamplerState(wanted)) {
        const int settings = argument.variable ? samplerSettings(argument.variable->name) : 0;
        argument = samplerState(wanted, settings, argument.location);
    } else if (isSamplerState(argument.type) && isSampler(wanted.base) && argument.variable &&
               argument.variable->storage == Variable::Storage::Static) {
        Variable*& texture = texturesOfStates_[argument.variable];
        if (!texture) {
            texture = &program_.variables.emplace_back(*argument.variable);
            texture->type = wanted;
            texture->storage = Variable::Storage::Uniform;
            texture->initializer.reset();
        }
        argument.variable = texture;
        argument.type = texture->type;
    }
}

} // namespace shaderpot::lang
