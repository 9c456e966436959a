#pragma once

#include "app/viewport/pacer.h"
#include "core/gpu/window_renderer.h"

#include <QElapsedTimer>
#include <QTimer>
#include <QWidget>
#include <optional>

class QLabel;
class QStackedLayout;

namespace shaderpot {

class Document;
class Preview;
class ViewportWindow;

/// Shows the preview's picture, and lets the user move the camera and the light. It builds each Frame, asks
/// its Pacer whether and how finely to draw it, and hands it to the render thread. It also replaces a
/// graphics device that fails.
class Viewport : public QWidget {
    Q_OBJECT
public:
    Viewport(Document& document, Preview& preview, const EffectCompiler& compiler);
    ~Viewport() override;

    /// Starts drawing with this back end. If it fails, the other one is tried.
    void start(Backend backend);
    Backend backend() const { return backend_; }
    ViewportWindow* surface() const { return window_; }

    void setAntialiased(bool isAntialiased);
    bool isAntialiased() const { return isAntialiased_; }
    /// Sets whether a plain drag moves the light instead of the camera.
    void setDragsLight(bool dragsLight);
    bool dragsLight() const { return dragsLight_; }
    /// Sets whether a slow shader is drawn coarsely while the user is working on it.
    void setAdaptsResolution(bool adapts);
    bool adaptsResolution() const { return pacer_.adaptsResolution(); }
    void setLoopBudget(int rounds);
    int loopBudget() const { return loopBudget_; }
    /// While this is on, the scene is drawn without the user's shader, in case that would crash the driver.
    void setHoldsShader(bool holdsShader);
    /// Moves the camera so that the whole mesh is in view.
    void frameObject();

    /// Removes the pin if there is one. Otherwise pins the pixel under the mouse, or else the middle pixel.
    void togglePin();
    /// The pixel under the mouse, counted from the top left. Empty while the mouse is elsewhere.
    std::optional<QPoint> hoveredPixel() const;
    QSize pixelSize() const;
    /// The picture on show, as an export should draw it: without the light's handle, the probe or the
    /// comparison.
    std::optional<Frame> pictureFrame() const;
    /// Whether the frame on the screen is the newest, with no finer one to come.
    bool isUpToDate() const { return requested_ && pacer_.isUpToDate(); }
    Pacer::State pacingState() const { return pacer_.state(); }

    QSize sizeHint() const override { return {720, 600}; }
    QSize minimumSizeHint() const override { return {240, 160}; }

Q_SIGNALS:
    void started(const QString& deviceName);
    /// Drawing failed, and the device is being started again, or the other back end is being tried.
    void backendFailed(const QString& message);
    void frameDrawn(const shaderpot::FrameReport& report);
    void filesDropped(const QStringList& paths);
    void hoverMoved();

private:
    // The graphics device
    void open(Backend backend);
    void close();
    void takeFailure(const QString& message);
    void takeLoss();

    // Frames
    bool canDraw() const;
    std::optional<Frame> screenFrame() const;
    bool isOnlyLater(const Frame& frame) const;
    void drawIfChanged();
    void redraw();
    void carryOut(const std::optional<Pacer::Request>& request);
    void takeReport(const FrameReport& report);

    // Input
    void connectGestures();
    void offerGesturesFor(const Frame& frame);
    QPoint pixelAt(QPointF fraction) const;

    Document& document_;
    Preview& preview_;
    const EffectCompiler& compiler_;
    QStackedLayout* stack_;
    QLabel* failure_;
    QStringList failures_; ///< One message for each back end that has failed since start().

    Backend backend_ = Backend::OpenGL;
    std::unique_ptr<GraphicsSetup> setup_;
    std::unique_ptr<QWidget> container_;
    ViewportWindow* window_ = nullptr;
    std::unique_ptr<WindowRenderer> renderer_;
    int generation_ = 0; ///< Counts the renderers, so that a late signal from a closed one can be ignored.
    QElapsedTimer sinceLoss_;

    Pacer pacer_;
    QTimer pacerWake_;
    std::optional<Frame> wanted_; ///< What the screen should show, before the pacer has said how finely.
    std::shared_ptr<const Frame> requested_; ///< The last frame that the renderer was given.

    int loopBudget_ = defaultLoopBudget;
    bool isAntialiased_ = true;
    bool dragsLight_ = false;
    bool holdsShader_ = false;
    glm::vec4 mouse_{0}; ///< Shadertoy's iMouse, in fractions of the picture.
    std::optional<QPointF> hovered_;
};

} // namespace shaderpot
