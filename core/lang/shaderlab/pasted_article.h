#pragma once

#include "core/base/diagnostic.h"

namespace shaderpot::shaderlab {

/// A file's text with its comments, its strings and what `#if 0` leaves out turned into spaces, so that
/// nothing in them is taken for damage. Offsets and lines stay as they are.
SourceFile withOnlyCode(const SourceFile& file);

/// Finds a web page's prose, Markdown fences or further listings around the code. The fix keeps the first
/// shader, and makes comments of the rest. `code` is withOnlyCode(file).
std::optional<Diagnostic> findArticleText(const SourceFile& file, const SourceFile& code);

/// Finds the parts of a second shader, in text from a page that gives several without fences between them.
std::optional<Diagnostic> findRepeatedParts(const SourceFile& file, const SourceFile& code);

} // namespace shaderpot::shaderlab
