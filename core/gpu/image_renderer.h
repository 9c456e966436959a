#pragma once

#include "core/base/diagnostic.h"
#include "core/gpu/graphics_setup.h"

#include <QImage>
#include <functional>

namespace shaderpot {

class BuiltInAssets;
class EffectCompiler;
class FrameRenderer;
struct ComposedFrame;
struct Frame;
struct FrameOutput;
struct ProbeResults;
struct Scene;

constexpr int maxPictureSide = 32000;

/// Draws frames to images, with no window. It must be made and destroyed on the GUI thread, but may draw on
/// any one thread. If that is another thread, it must call release() when it is done.
class ImageRenderer {
public:
    ImageRenderer(Backend backend, const EffectCompiler& compiler);
    ~ImageRenderer();

    /// Makes the device, which the first draw() would otherwise do.
    Result<> start();
    Result<QImage> draw(const Frame& frame);
    /// Draws a scene that was put together object by object.
    Result<QImage> draw(const Scene& scene, const FrameOutput& output);
    /// If so, the next draw() makes a new device.
    bool hasLostDevice() const;
    /// What the probe and the pin found in the last frame.
    const ProbeResults& probeResults() const;
    /// One for each loop that was cut short, in the frames since the last call.
    std::vector<Diagnostic> takeWarnings();
    /// Frees the device and everything on it.
    void release();

private:
    Result<QImage> drawComposed(QSize size, const std::function<ComposedFrame()>& compose);

    GraphicsSetup setup_;
    const EffectCompiler& compiler_;
    std::unique_ptr<QRhi> rhi_;
    std::unique_ptr<BuiltInAssets> builtIns_;
    std::unique_ptr<FrameRenderer> renderer_;
};

} // namespace shaderpot
