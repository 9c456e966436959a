#pragma once

#include "core/formats/preset/preset.h"

namespace shaderpot {

struct MergedPreset {
    Preset preset;
    /// The fields that both sides changed to different values, named as in preset.json. For these, `ours`
    /// wins.
    QStringList conflicts;
};

/// A three-way merge, field by field. `base` is what we read, `ours` is that with our changes, and `theirs`
/// is what has been stored since. The fields that Shaderpot does not know come from `theirs`.
MergedPreset mergePresets(const Preset& base, const Preset& ours, const Preset& theirs);

} // namespace shaderpot
