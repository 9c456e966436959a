#pragma once

#include "core/lang/passes/reach.h"

#include <array>

namespace shaderpot::lang {

/// Decides which stage records each of the probe's slots: the last one that reaches it. Sets `probe` in those
/// of `stages` that take part, and returns the slots that can be drawn. If there are none though the probe is
/// in a function, `whyNone` says why.
std::vector<ProbeSlot> assignProbeToStages(const Program& program,
                                           const std::array<Reach, stageCount>& reaches,
                                           std::vector<StageInterface>& stages, Message& whyNone);

} // namespace shaderpot::lang
