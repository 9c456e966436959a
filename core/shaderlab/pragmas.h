#pragma once

#include "core/cg/compiler.h"
#include "core/shaderlab/shader.h"

namespace shaderpot::shaderlab {

/// Turns a pass into the compiler's input. As in Unity, its #pragma lines are read before preprocessing:
/// they name the entry points and decide which keywords are defined. Empty if it needs a stage that we lack.
std::optional<cg::ProgramInput> programInput(const Pass& pass, DiagnosticSink& sink);

} // namespace shaderpot::shaderlab
