#include "core/plan/camera_view.h"

#include "core/plan/shadows.h"

namespace shaderpot {

CameraView::CameraView(const Scene& scene, const Camera& camera, QSize size, QRect tile)
    : scene_(scene),
      view_{camera.view(), camera.projection(float(size.width()) / float(size.height())), size, tile}
{
    setSceneUniforms(uniforms_, scene, camera);
    setShadowUniforms(uniforms_, scene, view_);
    uniforms_.set("iMouse",
                  scene.mouse * glm::vec4(size.width(), size.height(), size.width(), size.height()));
}

SceneView CameraView::ofBlit() const
{
    SceneView blit = ofObjects();
    blit.view.isBlit = true;
    return blit;
}

} // namespace shaderpot
