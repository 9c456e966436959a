#pragma once

#include "core/lang/shaderlab/token_reader.h"

namespace shaderpot::shaderlab {

/// Reads one command such as `Lighting On`. False, with nothing taken, if the next word is not one.
bool parseFixedFunctionCommand(TokenReader& reader, FixedFunction& commands);

} // namespace shaderpot::shaderlab
