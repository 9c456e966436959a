#pragma once

#include "core/lang/shaderlab/pragmas.h"

namespace shaderpot::shaderlab {

/// The passes that Unity makes of a surface program, for forward rendering. None after an error.
std::vector<Pass> surfacePasses(Pass surface, const ProgramSettings& settings,
                                lang::BuiltInIncludes& builtIns, DiagnosticSink& sink);

} // namespace shaderpot::shaderlab
