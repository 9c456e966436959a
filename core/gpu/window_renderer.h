#pragma once

#include "core/base/diagnostic.h"
#include "core/gpu/graphics_setup.h"
#include "core/scene/frame.h"

#include <QThread>
#include <mutex>

namespace shaderpot {

class EffectCompiler;

/// What came of drawing one frame.
struct FrameReport {
    std::shared_ptr<const Frame> frame;
    double milliseconds = 0;  ///< Until the device had finished, without the wait for the screen.
    int createdPipelines = 0; ///< Since the renderer was made.
    QString problem;          ///< Empty if all was drawn.
    ProbeResults probe;
    std::vector<Diagnostic> warnings;
    int coarseness = 1;       ///< May be more than the frame asked for.
    bool hasCompiled = false; ///< Some of the time went into making pipelines.
};

/// Draws into a window from a thread of its own, and only when asked. All members are for the GUI thread,
/// and only releaseSurface() and the destructor wait.
class WindowRenderer : public QObject {
    Q_OBJECT

public:
    /// `setup` must have prepared the window, and both must outlive this.
    WindowRenderer(const GraphicsSetup& setup, QWindow& window, const EffectCompiler& compiler);
    ~WindowRenderer() override;

    /// The window must be exposed. Replaces a frame that is still waiting.
    void draw(std::shared_ptr<const Frame> frame);
    /// Must be called before the window's native surface is destroyed.
    void releaseSurface();

Q_SIGNALS:
    void started(const QString& deviceName);
    /// The back end cannot draw at all.
    void failed(const QString& message);
    /// The device was working and has been lost. A new renderer will most likely work again.
    void deviceLost();
    void frameDrawn(const shaderpot::FrameReport& report);

private:
    struct Device;

    // These run on the render thread.
    Device* device();
    void reportLoss();
    void drawWaitingFrame();

    const GraphicsSetup& setup_;
    QWindow& window_;
    const EffectCompiler& compiler_;
    QThread thread_;
    QObject onThread_;
    std::unique_ptr<Device> device_;
    bool hasFailed_ = false;

    std::mutex mutex_;
    std::shared_ptr<const Frame> waiting_;
};

} // namespace shaderpot
