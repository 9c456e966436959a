#pragma once

#include "core/scene/frame.h"
#include "core/scene/scene.h"

// From what the user has set, to the list of objects that is drawn.
namespace shaderpot {

class BuiltInAssets;

/// Puts the user's shader where its settings say (on the mesh, on the sky or over the screen), and adds the
/// sky, the scenery and the light's handle, as they stand at the content's time.
Scene composeScene(const FrameContent& content, BuiltInAssets& builtIns);

/// A Frame whose content has been turned into scenes.
struct ComposedFrame {
    Scene scene;
    std::optional<Scene> frozenScene; ///< The same surroundings with the frozen shader, in a comparison.
    FrameOutput output;
    FrameInspection inspection;
    FramePacing pacing;
};

ComposedFrame composeFrame(const Frame& frame, BuiltInAssets& builtIns);

} // namespace shaderpot
