#pragma once

#include "core/cg/checker.h"
#include "core/cg/preprocessor.h"
#include "core/cg/stage.h"

namespace shaderpot::cg {

struct ProgramInput {
    PreprocessorInput source;
    Location end; ///< The ENDCG.
    /// As named by the #pragma lines. If one is empty, the code is checked but nothing is generated.
    syntax::Name vertexEntry;
    syntax::Name fragmentEntry;
    std::set<std::string, std::less<>> suppliedUniforms;
};

struct ProgramCode {
    StageCode vertex;
    StageCode fragment;
};

/// Cg in, GLSL out: preprocess, parse, check, link, emit. Empty after an error.
std::optional<ProgramCode> compileProgram(const ProgramInput& input, BuiltInIncludes& builtIns,
                                          DiagnosticSink& sink);

} // namespace shaderpot::cg
