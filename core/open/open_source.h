#pragma once

#include "core/formats/preset/preset.h"

namespace shaderpot {

/// Decides what `source` is, and has the right format read it. It may be the path of a shader file, a Unity
/// material, a preset's folder or a .shaderpot file, or the id of a built-in or user preset.
Result<Preset> openSource(const QString& source);

} // namespace shaderpot
