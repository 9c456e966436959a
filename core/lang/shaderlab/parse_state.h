#pragma once

#include "core/lang/shaderlab/token_reader.h"

namespace shaderpot::shaderlab {

/// Reads one command such as `Cull Off`. False, with nothing taken, if the next word is not one.
bool parseStateCommand(TokenReader& reader, RenderState& state);

/// The values that a command takes, if they are words.
std::span<const std::string_view> wordsAfter(std::string_view command);

} // namespace shaderpot::shaderlab
