#pragma once

#include "core/base/result.h"
#include "core/scene/look.h"

// The look of a loose shader, one that belongs to no preset, is remembered in the user's data folder, so that
// no file appears beside the shader.
namespace shaderpot {

/// The look that is remembered for a shader, or the default look if there is none.
Result<Look> recallLook(const QString& shaderPath);
/// Stores a shader's look, replacing any that is remembered.
Result<> rememberLook(const QString& shaderPath, const Look& look);
/// Stores only what differs between `before` and `now`, so that what another window has set stays.
Result<> rememberChanges(const QString& shaderPath, const Look& before, const Look& now);

} // namespace shaderpot
