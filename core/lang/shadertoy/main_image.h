#pragma once

#include "core/base/diagnostic.h"
#include "core/lang/sema/typed_tree.h"

namespace shaderpot::shadertoy {

/// Makes our fragment function call the file's mainImage, in place of the empty stand-in that our include
/// has. Doing that in the tree lets a mainImage with the wrong parameters get a message of its own.
void connectMainImage(lang::Program& program, const SourceFile& file, DiagnosticSink& sink);

Message lacksMainImage();

} // namespace shaderpot::shadertoy
