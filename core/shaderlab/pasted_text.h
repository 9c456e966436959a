#pragma once

#include "core/base/diagnostic.h"

// What happens to code on its way through a web page. These are for text that does not compile, where one
// such cause explains all its other errors.

namespace shaderpot::shaderlab {

/// Code fences, line numbers, or line breaks that were lost.
std::optional<Diagnostic> findPasteDamage(const SourceFile& file);

/// Parts of a shader with no Shader around them, or words in front of it.
std::optional<Diagnostic> findMissingFrame(const SourceFile& file);

} // namespace shaderpot::shaderlab
