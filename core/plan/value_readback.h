#pragma once

#include "core/plan/frame_plan.h"

// The processor's half of a ValueReadback step. The colours that show a probed value are worked out here,
// from the very numbers that the user reads, so the two cannot disagree.
namespace shaderpot {

/// `contents` has the bytes of each of the step's reads, in order. Those of a read that failed are empty.
ProbeResults resultsOf(const ValueReadback& step, std::span<const QByteArray> contents);

/// The pixels for the step's overlay, with the bottom row first and with premultiplied alpha.
QImage paintOverlay(const ValueReadback& step, const ProbeResults& results);

} // namespace shaderpot
