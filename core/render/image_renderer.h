#pragma once

#include "core/render/graphics_setup.h"

#include <QImage>

namespace shaderpot {

class EffectCompiler;
class SceneRenderer;
struct Frame;

constexpr int maxPictureSide = 32000;

/// Draws frames to images, with no window. It must be made on the GUI thread, and is used there.
class ImageRenderer {
public:
    static Result<std::unique_ptr<ImageRenderer>> create(Backend backend, const EffectCompiler& compiler);
    ~ImageRenderer();

    Result<QImage> draw(const Frame& frame, QSize size);

private:
    explicit ImageRenderer(Backend backend);

    GraphicsSetup setup_;
    std::unique_ptr<QRhi> rhi_;
    std::unique_ptr<SceneRenderer> renderer_;
};

} // namespace shaderpot
