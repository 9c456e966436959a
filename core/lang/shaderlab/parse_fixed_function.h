#pragma once

#include "core/lang/shaderlab/token_reader.h"

namespace shaderpot::shaderlab {

/// Reads one command such as `Lighting On`. Returns false, and takes no token, if the next word starts no
/// fixed-function command.
bool parseFixedFunctionCommand(TokenReader& reader, FixedFunction& commands);

} // namespace shaderpot::shaderlab
