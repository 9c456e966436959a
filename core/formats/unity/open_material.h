#pragma once

#include "core/base/result.h"
#include "core/scene/look.h"

namespace shaderpot::unity {

struct OpenedMaterial {
    QString shaderPath;
    Look look;
    std::vector<Error> warnings; ///< Of each texture that is left at its default, or differs from Unity's.
};

/// Finds a .mat file's shader and textures in its project, and takes that project's colour space.
Result<OpenedMaterial> openMaterial(const QString& path);

} // namespace shaderpot::unity
