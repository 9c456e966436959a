#pragma once

#include "core/scene/look.h"

namespace shaderpot {

/// Notes for the user about the images that `effect` is drawn with. There is one for each image that was
/// chosen but is not used, and one for each texture that needs an image but has none.
QStringList notesOnImages(const Effect& effect, const SceneSettings& scene, const Material& material);

} // namespace shaderpot
