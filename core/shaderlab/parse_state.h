#pragma once

#include "core/shaderlab/token_reader.h"

namespace shaderpot::shaderlab {

/// Reads one command such as `Cull Off`. False, with nothing taken, if the next word is not one.
bool parseStateCommand(TokenReader& reader, RenderState& state);

} // namespace shaderpot::shaderlab
