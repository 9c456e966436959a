#pragma once

#include "core/base/result.h"
#include "core/scene/look.h"

// A loose shader's look is kept in the data folder, so that nothing appears beside the shader.
namespace shaderpot {

/// The default look if none is kept for it.
Result<Look> recallLook(const QString& shaderPath);
/// In place of whatever is kept.
Result<> rememberLook(const QString& shaderPath, const Look& look);
/// Stores only what differs between `before` and `now`, so that what another window has set stays.
Result<> rememberChanges(const QString& shaderPath, const Look& before, const Look& now);

} // namespace shaderpot
