#pragma once

#include "core/base/diagnostic.h"

namespace shaderpot::shaderlab {

/// A file's text with its comments, its strings and what `#if 0` leaves out turned into spaces, so that
/// nothing in them is taken for damage. Offsets and lines stay as they are.
SourceFile withOnlyCode(const SourceFile& file);

/// A page's prose, Markdown fences or further listings around the code. The fix keeps the first shader, and
/// makes comments of the rest. `code` is withOnlyCode(file).
std::optional<Diagnostic> findArticleText(const SourceFile& file, const SourceFile& code);

/// The same for a page that gives several shaders in parts, with no fences to tell them by.
std::optional<Diagnostic> findRepeatedParts(const SourceFile& file, const SourceFile& code);

} // namespace shaderpot::shaderlab
