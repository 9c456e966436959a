#pragma once

#include "core/base/result.h"
#include "core/effect/effect_compiler.h"
#include "core/scene/look.h"

namespace shaderpot {
class Task;
}

namespace shaderpot::unity {

/// Writes a folder to put in a Unity project's Assets: the shader and its includes, a material with its
/// textures, the sky if the shader reads it, and a .meta file for each. The folder must be new or empty, and
/// a failure leaves nothing behind. Settings that a Unity material cannot store are noted in the task.
Result<> exportFolder(CompileRequest shader, const Look& look, const QString& folder,
                      const EffectCompiler& compiler, Task& task);

} // namespace shaderpot::unity
