#pragma once

#include "core/base/diagnostic.h"
#include "core/gpu/graphics_setup.h"

#include <QImage>

namespace shaderpot {

class EffectCompiler;
class SceneRenderer;
struct Frame;
struct ProbeResults;

constexpr int maxPictureSide = 32000;

/// Draws frames to images, with no window. It is made and destroyed on the GUI thread, and draws on any one
/// thread, which calls release() when it is done unless it is the GUI thread.
class ImageRenderer {
public:
    ImageRenderer(Backend backend, const EffectCompiler& compiler);
    ~ImageRenderer();

    /// Makes the device. draw() does so too.
    Result<> start();
    Result<QImage> draw(const Frame& frame);
    /// The next draw() makes a new device.
    bool hasLostDevice() const;
    /// Of the last frame that was drawn.
    const ProbeResults& probeResults() const;
    /// Of the frames since the last call: one for each loop that was cut short.
    std::vector<Diagnostic> takeWarnings();
    void release();

private:
    GraphicsSetup setup_;
    const EffectCompiler& compiler_;
    std::unique_ptr<QRhi> rhi_;
    std::unique_ptr<SceneRenderer> renderer_;
};

} // namespace shaderpot
