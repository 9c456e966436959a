#pragma once

#include "app/viewport/resolution.h"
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

/// Shows the preview's frames, and lets the user move the camera and the light.
class Viewport : public QWidget {
    Q_OBJECT
public:
    Viewport(Document& document, Preview& preview, const EffectCompiler& compiler);
    ~Viewport() override;

    /// Tries the other back end if this one fails.
    void start(Backend backend);
    Backend backend() const { return setup_->backend(); }
    ViewportWindow* surface() const { return window_; }

    void setAntialiased(bool isAntialiased);
    void setDragsLight(bool dragsLight);
    /// Whether a slow shader is drawn coarsely while the user is busy with it.
    void setAdaptsResolution(bool adapts);
    void setLoopBudget(int rounds);
    int loopBudget() const { return loopBudget_; }
    /// While it does, only the surroundings are drawn.
    void setHoldsShader(bool holdsShader);
    void frameObject();

    /// Pins the pixel under the mouse, or else the middle one; or takes the pin away.
    void togglePin();
    /// In pixels from the top left. Empty while the mouse is elsewhere.
    std::optional<QPoint> hoveredPixel() const;
    QSize pixelSize() const;
    /// What is on show, without the light's handle, the probe and the comparison.
    std::optional<Frame> pictureFrame() const;
    /// Whether the frame on the screen is the newest, with no finer one to come.
    bool isUpToDate() const { return requested_ && requested_ == drawn_ && !isRestDue_; }

    QSize sizeHint() const override { return {720, 600}; }
    QSize minimumSizeHint() const override { return {240, 160}; }

Q_SIGNALS:
    void started(const QString& deviceName);
    /// The device is started again, or the other back end is tried.
    void backendFailed(const QString& message);
    void frameDrawn(const shaderpot::FrameReport& report);
    void filesDropped(const QStringList& paths);
    void hoverMoved();

private:
    void open(Backend backend);
    void close();
    void takeFailure(const QString& message);
    void takeLoss();
    void takeReport(const FrameReport& report);
    void connectGestures();
    void drawIfChanged();
    std::optional<Frame> screenFrame();
    void request(Frame frame);
    /// Once the user has paused.
    void drawAtRest();
    QPoint pixelAt(QPointF fraction) const;

    Document& document_;
    Preview& preview_;
    const EffectCompiler& compiler_;
    QStackedLayout* stack_;
    QLabel* failure_;
    QStringList failures_;

    std::unique_ptr<GraphicsSetup> setup_;
    std::unique_ptr<QWidget> container_;
    ViewportWindow* window_ = nullptr;
    std::unique_ptr<WindowRenderer> renderer_;
    int generation_ = 0;

    QElapsedTimer sinceLoss_;

    std::optional<Frame> shown_; ///< What was requested, less how finely to draw it.
    std::shared_ptr<const Frame> requested_;
    std::shared_ptr<const Frame> drawn_;
    Resolution resolution_;
    QTimer busy_;
    bool isRestDue_ = false;
    bool adaptsResolution_ = true;
    int loopBudget_ = defaultLoopBudget;
    bool isAntialiased_ = true;
    bool dragsLight_ = false;
    bool holdsShader_ = false;
    glm::vec4 mouse_{0};
    std::optional<QPointF> hovered_;
};

} // namespace shaderpot
