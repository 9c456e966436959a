#pragma once

#include "core/lang/compiled/stage.h"

#include <string>

// The GLSL that a probed stage has beside its own code.

namespace shaderpot::lang {

/// `probe(slot, value)` and what it fills. `uniform` is the text of probeUniform.
std::string probeDeclarations(const std::string& uniform);

/// For a stage that gets an earlier one's value or hands its own on.
std::string probeVaryings(Stage stage, int location);

/// Statements for the start of a fragment stage that has those varyings, and for the end of any stage.
std::string probeStart();
std::string probeEnd(Stage stage);

} // namespace shaderpot::lang
