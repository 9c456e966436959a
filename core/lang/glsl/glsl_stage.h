#pragma once

#include "core/lang/passes/stage_tree.h"

namespace shaderpot::lang {

/// Prints a stage that has been through the passes as Vulkan-style GLSL. Throws StageTooLarge if the text
/// passes limits::generatedBytes.
std::string printGlsl(const StageTree& tree);

} // namespace shaderpot::lang
