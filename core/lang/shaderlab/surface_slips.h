#pragma once

#include "core/lang/shaderlab/surface_outline.h"

#include <map>

namespace shaderpot::shaderlab {

struct SurfaceProgram {
    const lang::Program& tree;
    const SurfaceOptions& options;
    const SurfaceOutline& outline;
    const lang::Struct& input;
    const std::map<std::string_view, Location>& inputReads; ///< Where each member is first used.
};

/// Warns of what would clash with the code that Unity generates around a surface function, and of an input
/// that Unity leaves at zero.
void warnOfSurfaceSlips(const SurfaceProgram& program, DiagnosticSink& sink);

} // namespace shaderpot::shaderlab
