#pragma once

#include "core/base/result.h"
#include "core/scene/look.h"

namespace shaderpot::unity {

struct OpenedMaterial {
    QString shaderPath;
    Look look;
    /// A warning for each texture that could not be loaded, or that will look different from Unity's.
    std::vector<Error> warnings;
};

/// Finds a .mat file's shader and textures in its project, and takes that project's colour space.
Result<OpenedMaterial> openMaterial(const QString& path);

} // namespace shaderpot::unity
