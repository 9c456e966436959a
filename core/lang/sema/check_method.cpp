#include "core/lang/sema/checker_internal.h"
#include "core/lang/sema/intrinsics.h"

#include <fmt/format.h>

#include <algorithm>

// The methods of textures are functions in ShaderpotLanguage.hlsl, and SamplerState is a struct there.
namespace shaderpot::lang {

using Kind = Expression::Kind;

Expression Checker::checkMethod(const syntax::Expression& call)
{
    Expressions arguments = checkArguments(call);
    if (std::any_of(arguments.begin(), arguments.end(),
                    [](const Expression& each) { return each.isError(); }))
        return {.location = call.token.location};

    const Type& object = arguments[0].type;
    if (object.base == Base::Stream && findStreamMethod(call.token.text))
        return callStreamMethod(std::move(arguments), call);
    if (isSampler(object.base) && !findFunctions("shaderpot_" + std::string(call.token.text)).empty())
        return callTextureMethod(call.token.text, std::move(arguments), call);
    if (object.isStruct() && object.structure->isDamaged)
        return {.location = call.token.location};
    return error(call.token.location, noSuchMethod(object, call.token.text));
}

Message Checker::noSuchMethod(const Type& type, std::string_view name) const
{
    return {"unknown-method", "a {} has no method '{}'", spelt(type), name};
}

Expression Checker::callTextureMethod(std::string_view method, Expressions arguments,
                                      const syntax::Expression& call)
{
    const Location& location = call.token.location;
    const Type texture = arguments[0].type;
    if (const Type* state = findType("SamplerState"); state && arguments.size() > 2)
        adaptSampler(arguments[1], *state);
    refuseMethodOfSampler(call, arguments[0]);

    Function* function = chooseOverload("shaderpot_" + std::string(method), arguments);
    if (!function) {
        return error(location, {"bad-method-arguments", "'{}' of a {} does not take {}", call.token.text,
                                spelt(texture), listOfTypes(std::span(arguments).subspan(1))});
    }
    Expression result = callFunction(*function, std::move(arguments), call);
    if (result.type.components() != 4 || method.starts_with("Gather"))
        return result;
    return converted(std::move(result), Type::scalarOrVector(Base::Float, texture.texelComponents));
}

Expression Checker::callStreamMethod(Expressions arguments, const syntax::Expression& call)
{
    const auto& [name, location] = call.token;
    const Intrinsic& method = *findStreamMethod(name);
    const size_t count = method.parameters().size();
    if (arguments.size() != count)
        return error(location, count == 1 ? Message{"takes-no-arguments", "'{}' takes no arguments", name}
                                          : Message{"takes-one-vertex", "'{}' takes one vertex", name});
    if (count == 2) {
        const Type vertex{.base = Base::Struct, .structure = arguments[0].type.structure};
        arguments[1] = convert(std::move(arguments[1]), vertex, call.operands[1].start());
    }
    Expression result{Kind::Intrinsic, {Base::Void}, location, std::move(arguments)};
    result.intrinsic = &method;
    return result;
}

} // namespace shaderpot::lang
