#pragma once

#include "core/formats/preset/preset.h"

namespace shaderpot {

struct MergedPreset {
    Preset preset;
    /// The fields that each side changed in its own way, named as in preset.json. They have our values.
    QStringList conflicts;
};

/// A three-way merge, field by field. `base` is what we read, `ours` is that with our changes, and `theirs`
/// is what has been stored since. The fields that Shaderpot does not know come from `theirs`.
MergedPreset mergePresets(const Preset& base, const Preset& ours, const Preset& theirs);

} // namespace shaderpot
