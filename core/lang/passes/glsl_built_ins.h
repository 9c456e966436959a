#pragma once

#include "core/lang/sema/intrinsics.h"

// Functions of GLSL that the passes call, and that the table of Cg's intrinsics does not have in this form.
namespace shaderpot::lang {

constexpr Intrinsic glslBuiltIn(std::string_view name, std::string_view signature)
{
    return {.name = name, .signature = signature, .domain = Intrinsic::Domain::Any, .isVerbatim = true};
}

inline constexpr Intrinsic clampBuiltIn = glslBuiltIn("clamp", "T:TTT");
inline constexpr Intrinsic emitVertexBuiltIn = glslBuiltIn("EmitVertex", "v:");
inline constexpr Intrinsic endPrimitiveBuiltIn = glslBuiltIn("EndPrimitive", "v:");

} // namespace shaderpot::lang
