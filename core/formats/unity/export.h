#pragma once

#include "core/base/result.h"
#include "core/effect/effect_compiler.h"
#include "core/scene/look.h"

namespace shaderpot {
class Task;
}

namespace shaderpot::unity {

/// Writes a folder to put in Assets: the shader and its includes, a material with its textures, the sky if
/// the shader reads it, and their .meta files. The folder must be new or empty, and is written whole or not
/// at all. What a material cannot carry becomes a note of the task.
Result<> exportFolder(CompileRequest shader, const Look& look, const QString& folder,
                      const EffectCompiler& compiler, Task& task);

} // namespace shaderpot::unity
