#pragma once

#include "core/scene/look.h"

// A loose shader's look is kept in the data folder, so that nothing appears beside the shader.
namespace shaderpot {

/// The default look if none is kept for it.
Result<Look> recallLook(const QString& shaderPath);
Result<> rememberLook(const QString& shaderPath, const Look& look);

} // namespace shaderpot
