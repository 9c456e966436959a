#pragma once

#include "core/lang/source/dialect.h"
#include "core/lang/source/lexer.h"

#include <span>

// Knowledge for explaining an unknown name: what its author most likely meant, or left out.

namespace shaderpot::lang {

/// The includes that people usually write, the smaller ones first.
std::vector<std::string> usualIncludes(bool isUniversal);

/// What to tell someone who uses one of GLSL's names in Cg.
struct GlslHabit {
    Message inCg;            ///< What Cg has for it. Empty if the name is not GLSL's.
    std::string replacement; ///< Empty unless one name can simply take the place of the other.
};

GlslHabit glslHabit(std::string_view name);

/// The other way round: GLSL's name for one of Cg's. Empty if it has none that can simply take its place.
std::string glslNameFor(std::string_view cgName);

/// `float`, `half3`, `sampler2D` and the other types that people write in that dialect.
std::span<const std::string_view> usualTypeNames(Dialect dialect);

/// The declaration of a struct that a listing left out, guessed from the names of the members that it uses.
/// Empty if it uses none.
std::string structFromUses(std::string_view name, std::span<const Token> program);

} // namespace shaderpot::lang
