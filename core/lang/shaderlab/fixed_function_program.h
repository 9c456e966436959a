#pragma once

#include "core/lang/shaderlab/shader.h"

namespace shaderpot::shaderlab {

/// Returns the pass with a generated Cg program that does what its fixed-function commands say.
Pass withFixedFunctionProgram(Pass pass, std::span<const Property> properties);

} // namespace shaderpot::shaderlab
