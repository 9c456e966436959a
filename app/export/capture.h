#pragma once

#include "core/assets/cubemap/sky_export.h"

namespace shaderpot {

class ImageRenderer;
struct Frame;

constexpr float maxCaptureDistance = 1e4f;

struct Capture {
    glm::vec3 position{0};
    int size = 512;
    SkyExport output;
};

/// Draws the scene in all six directions from a point, as Unity's Camera.RenderToCubemap does, and saves
/// that. A file that holds HDR gets the values before tone mapping.
Result<> captureCubemap(ImageRenderer& renderer, Frame frame, const Capture& capture, Task& task);

} // namespace shaderpot
