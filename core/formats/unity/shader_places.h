#pragma once

#include "core/base/result.h"
#include "core/effect/effect_compiler.h"

namespace shaderpot::unity {

struct PlacedSources {
    QString shader;                       ///< Its place.
    std::map<QString, std::string> texts; ///< By relative path.
};

/// Lays out a shader, those that it borrows passes from, and their includes, so that every #include is found
/// as it is written, wherever the folder is put.
Result<PlacedSources> placeSources(const CompileRequest& request, const Compilation& compilation);

} // namespace shaderpot::unity
