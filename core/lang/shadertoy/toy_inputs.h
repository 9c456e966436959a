#pragma once

#include "core/base/diagnostic.h"
#include "core/lang/shaderlab/property.h"

#include <span>

namespace shaderpot::lang {
struct Program;
}

namespace shaderpot::shadertoy {

constexpr int channelCount = 4;
std::string channelName(int channel);

/// `iTime` and the other inputs that Shadertoy supplies, apart from the channels.
bool isSuppliedInput(std::string_view name);

/// A control for each of the file's own uniforms, and then for each of `channels` that it does not declare
/// itself. A uniform's initial value is taken out of the tree, and becomes the control's default.
std::vector<shaderlab::Property> takeProperties(lang::Program& program, std::span<const std::string> channels,
                                                DiagnosticSink& sink);

} // namespace shaderpot::shadertoy
