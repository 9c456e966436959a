#pragma once

#include "core/lang/compiler/compiler.h"

namespace shaderpot::lang {

/// What is in scope at one place of a program.
struct Surroundings {
    const Program& program; ///< What is declared before the place.
    const MacroMap& macros;
    std::vector<const Variable*> locals; ///< The innermost last.
    bool isInFunction = false;
    Type typeOfExpression; ///< That of the input's `source.expression`, there.
};

/// Works however broken the text is, as it reads only the declarations that the place can see. Nothing
/// outlives the call of `inspect`. False if the program does not reach into the place's file.
bool inspectAt(const ProgramInput& input, BuiltInIncludes& builtIns, const Span& place,
               const std::function<void(const Surroundings&)>& inspect);

} // namespace shaderpot::lang
