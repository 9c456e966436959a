#pragma once

#include "core/base/source_file.h"
#include "core/cg/probe.h"

#include <optional>

namespace shaderpot::shadertoy {

/// The text with a call of shaderpot_probe() after the probe's line, or before that line's jump. GLSL has no
/// tree here, so this goes by the tokens. Empty if the line is in no function.
std::optional<std::string> withProbe(const SourceFile& file, const cg::Probe& probe);

} // namespace shaderpot::shadertoy
