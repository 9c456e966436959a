#pragma once

#include "core/lang/shaderlab/token_reader.h"

namespace shaderpot::shaderlab {

/// Reads one command such as `Cull Off`. Returns false, and takes no token, if the next word starts no render
/// state command.
bool parseStateCommand(TokenReader& reader, RenderState& state);

/// The words that may follow a command, such as Back, Front and Off for Cull. Empty if it takes numbers.
std::span<const std::string_view> wordsAfter(std::string_view command);

} // namespace shaderpot::shaderlab
