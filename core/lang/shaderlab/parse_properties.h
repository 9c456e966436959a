#pragma once

#include "core/lang/shaderlab/token_reader.h"

namespace shaderpot::shaderlab {

/// Reads the block that follows the word Properties.
void parseProperties(TokenReader& reader, std::vector<Property>& properties);

} // namespace shaderpot::shaderlab
