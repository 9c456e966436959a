#pragma once

#include "core/base/result.h"
#include "core/effect/effect_compiler.h"

namespace shaderpot::unity {

struct PlacedSources {
    QString shader;                       ///< The shader's own path, relative to the exported folder.
    std::map<QString, std::string> texts; ///< The text of each source file, by its relative path.
};

/// Chooses relative paths for a shader, the shaders that it borrows passes from, and their includes, so that
/// every #include resolves unchanged wherever the folder is put.
Result<PlacedSources> placeSources(const CompileRequest& request, const Compilation& compilation);

} // namespace shaderpot::unity
