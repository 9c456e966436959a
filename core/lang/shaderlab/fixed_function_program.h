#pragma once

#include "core/lang/shaderlab/shader.h"

namespace shaderpot::shaderlab {

/// The pass with a program that does what its commands say.
Pass withFixedFunctionProgram(Pass pass, std::span<const Property> properties);

} // namespace shaderpot::shaderlab
