#pragma once

#include "core/plan/draw_planner.h"

namespace shaderpot {

/// A scene as one camera sees it, with the uniforms that all of that camera's passes share.
class CameraView {
public:
    /// `tile` is the part of a picture of `size` that is drawn.
    CameraView(const Scene& scene, const Camera& camera, QSize size, QRect tile);

    const Scene& scene() const { return scene_; }
    QSize tileSize() const { return view_.tile.size(); }

    /// For drawing objects.
    SceneView ofObjects() const { return {scene_, view_, uniforms_}; }
    /// For drawing over the whole picture. See View::isBlit.
    SceneView ofBlit() const;

private:
    const Scene& scene_;
    View view_;
    UniformValues uniforms_;
};

} // namespace shaderpot
