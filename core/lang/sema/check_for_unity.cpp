#include "core/base/ascii.h"
#include "core/lang/sema/checker_internal.h"
#include "core/lang/sema/fixes.h"
#include "core/lang/sema/intrinsics.h"

#include <fmt/format.h>

// Unity compiles Cg as HLSL, which is stricter. See refusals.h for the rest of these warnings.
namespace shaderpot::lang {

namespace {

bool isTextureObject(const Expression& value)
{
    return value.variable && isSampler(value.type.base) && value.variable->typeName.starts_with("Texture");
}

/// Only if the user chose that type: Unity's macros declare different ones on different platforms.
bool isCombinedSampler(const Expression& value)
{
    return value.variable && isUsersText({value.variable->typeName, value.variable->typeLocation}) &&
           ascii::isOneOf(value.variable->typeName, {"sampler1D", "sampler2D", "sampler3D", "samplerCUBE"});
}

bool isOnlyInCg(std::string_view intrinsic)
{
    return intrinsic.starts_with("tex2DARRAY") || intrinsic.ends_with("fetch") || intrinsic.ends_with("size");
}

} // namespace

void Checker::refuseCastAsConstructor(const syntax::Expression& construct, const Type& from, const Type& to)
{
    if (from.isError() || to.isError() || !isUsersText(construct.token) ||
        (to.isNumeric() && from.scalarCount() == to.scalarCount()))
        return;
    // `(float3)(x).y` would take the swizzle first, so the cast needs brackets of its own around it.
    const std::string_view type = construct.token.text;
    const Span& name = *writtenAt(construct.token.location);
    const std::optional<uint32_t> end = endOfArguments(name);
    Fix fix;
    if (end && name.file->text().substr(*end).starts_with('.'))
        fix.edits = {replacing(name, fmt::format("(({})", type)), replacing({name.file, *end, 0}, ")")};
    else if (end)
        fix.edits = {replacing(name, fmt::format("({})", type))};
    if (end)
        fix.title = {"make-cast", "Make it a cast"};
    sink_.refusedByUnity(construct.token.location,
                         {"constructor-as-cast", "{0}(...) cannot be made from one {1}; write the cast ({0})",
                          type, toString(from)},
                         std::move(fix));
}

void Checker::refuseRepeatedUniform(const Variable& earlier, const Variable& variable)
{
    if (!isUsersText({variable.name, variable.location}) || !isUsersText({earlier.name, earlier.location}))
        return;
    sink_.refusedByUnity(variable.location,
                         alreadyDeclared(variable.name, earlier.location, variable.location),
                         removingDeclaration(variable.typeLocation, variable.location));
}

void Checker::refuseOddCall(const syntax::Expression& call, const Expressions& arguments)
{
    const auto& [name, location] = call.token;
    if (!isUsersText(call.token))
        return;
    if (!findFunctions(name).empty()) {
        const Variable* hider = findVariable(name);
        if (hider && hider->storage <= Variable::Storage::Parameter && findIntrinsics(name).empty())
            sink_.refusedByUnity(location,
                                 {"variable-hides-function",
                                  "the variable '{}' on line {} hides this function; rename one of them",
                                  name, hider->location.span.line()});
    } else if (name.starts_with("tex") && isOnlyInCg(name)) {
        sink_.refusedByUnity(location,
                             {"not-in-hlsl", "HLSL has no {}; use the methods of a texture object", name});
    } else if (name.starts_with("tex") && !arguments.empty() && isTextureObject(arguments[0])) {
        const Variable& texture = *arguments[0].variable;
        sink_.refusedByUnity(location, {"lookup-in-texture-object",
                                        "{0} cannot read the {1} '{2}'; use {2}.Sample with a SamplerState",
                                        name, texture.typeName, texture.name});
    }
}

void Checker::refuseMethodOfSampler(const syntax::Expression& call, const Expression& object)
{
    if (isCombinedSampler(object) && isUsersText({object.variable->name, object.location}))
        sink_.refusedByUnity(
            call.token.location,
            {"method-of-sampler",
             "'{}' is a {}, which has no methods; declare it as a texture object, such as a Texture2D",
             object.variable->name, object.variable->typeName});
}

} // namespace shaderpot::lang
