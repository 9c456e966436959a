#include "core/lang/passes/stage_traits.h"

#include "core/base/ascii.h"
#include "core/lang/sema/intrinsics.h"

#include <algorithm>

namespace shaderpot::lang {

using Kind = Expression::Kind;

namespace {

template <typename Test>
bool anyExpression(const Reach& reach, Test test)
{
    bool isFound = false;
    for (const Function* function : reach.functions)
        forEachExpression(*function->body, [&](const Expression& each) { isFound = isFound || test(each); });
    return isFound;
}

bool isPosition(const Expression& value)
{
    if (value.kind == Kind::Swizzle || value.kind == Kind::Convert)
        return isPosition(value.operands[0]);
    const std::string_view semantic =
        value.kind == Kind::Field ? value.operands[0].type.structure->fields[value.indices[0]].semantic
        : value.variable          ? value.variable->semantic
                                  : "";
    return ascii::isOneOfAnyCase(semantic, {"POSITION", "POSITION0"});
}

bool isOpaque(const Expression& color)
{
    if (color.kind == Kind::Construct || color.kind == Kind::Convert)
        return isOpaque(color.operands.back());
    return constantValue(color).value_or(0) >= 1;
}

} // namespace

bool takesClipPositions(const StageInterface& vertex, const Reach& reach)
{
    const auto reads = [&](std::string_view semantic) {
        return std::ranges::count(vertex.inputs, semantic, &Port::semantic) > 0;
    };
    const auto placesObject = [](const Variable* global) {
        return global->type.isGrid() &&
               ascii::isOneOf(global->name, {"unity_ObjectToWorld", "unity_MatrixVP", "unity_MatrixMVP",
                                             "glstate_matrix_projection"});
    };
    if (!reads("POSITION0") || reads("SV_VERTEXID0") || std::ranges::any_of(reach.globals, placesObject))
        return false;
    // Without UVs, the larger quad suits `position * 2 - 1` too: whatever follows from the position agrees.
    return !reads("TEXCOORD0") || !anyExpression(reach, [](const Expression& each) {
        return (each.kind == Kind::Binary || each.intrinsic) &&
               std::ranges::any_of(each.operands, isPosition);
    });
}

bool leavesAlphaToBlending(const StageInterface& fragment, const Reach& reach)
{
    bool discards = anyExpression(
        reach, [](const Expression& each) { return each.intrinsic && each.intrinsic->name == "clip"; });
    bool hasAlpha = false;
    for (const Function* function : reach.functions) {
        forEachStatement(*function->body, [&](const Statement& statement) {
            discards |= statement.kind == Statement::Kind::Discard;
            hasAlpha |= function == fragment.entry && statement.kind == Statement::Kind::Return &&
                        function->returnType.components() == 4 && !isOpaque(statement.expressions[0]);
        });
    }
    return hasAlpha && !discards;
}

} // namespace shaderpot::lang
