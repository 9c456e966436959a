#pragma once

#include "core/base/source_file.h"
#include "core/lang/compiled/probe.h"

#include <vector>

namespace shaderpot::shadertoy {

/// A file's text with a call of shaderpot_probe() for each slot. Every line keeps its number.
struct ProbedText {
    std::string text;
    std::vector<lang::ProbeSlot> probeSlots;
};

/// Records after the probe's line, or before that line's jump. It has no slot if the line is in no function.
ProbedText withProbe(const SourceFile& file, const lang::Probe& probe);

/// Records each scalar and vector that a statement declares or assigns.
ProbedText withLocalsProbed(const SourceFile& file);

} // namespace shaderpot::shadertoy
