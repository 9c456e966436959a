#pragma once

#include <QWindow>
#include <optional>

namespace shaderpot {

/// The native window that frames are drawn on. It turns mouse and key input into gestures.
class ViewportWindow : public QWindow {
    Q_OBJECT
public:
    /// Swaps a plain drag and a drag with Ctrl, so that the plain one moves the light.
    void setDragsLight(bool dragsLight) { dragsLight_ = dragsLight; }
    /// Makes a drag set Shadertoy's iMouse, for a shader that covers the scene.
    void setPoints(bool points) { points_ = points; }
    /// Sets where the comparison's divider is, as a fraction of the width. A drag that starts there moves it.
    void setDivider(std::optional<float> divider) { divider_ = divider; }
    bool isDraggingLight() const { return gesture_ == Gesture::Light; }

Q_SIGNALS:
    /// A drag is the distance moved to the right and down, in units of the window's height.
    void orbited(QPointF drag);
    void panned(QPointF drag);
    void lightDragged(QPointF drag);
    /// Positive steps move the camera closer.
    void zoomed(float steps);
    /// The two halves of Shadertoy's iMouse, in fractions of the picture: where the drag is, and where it
    /// began.
    void pointed(QPointF place, QPointF start);
    // These places are in fractions of the picture, from the top left.
    void hovered(std::optional<QPointF> place);
    void clicked(QPointF place);
    void dividerDragged(float place);
    void gestureChanged();
    void frameRequested();
    void filesDropped(const QStringList& paths);
    void needsFrame();
    void surfaceAboutToGo();

protected:
    bool event(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    enum class Gesture { None, Orbit, Pan, Light, Point, Divider };

    Gesture gestureFor(Qt::MouseButton button, Qt::KeyboardModifiers modifiers) const;
    void perform(Gesture gesture, QPointF drag);
    void point(bool isDown, bool isNew);
    bool isOnDivider(QPointF position) const;
    QPointF fractionOf(QPointF position) const;

    Gesture gesture_ = Gesture::None;
    QPointF lastPosition_;
    QPointF pressPosition_;
    bool dragsLight_ = false;
    bool points_ = false;
    std::optional<float> divider_;
    bool hasMoved_ = false;
};

} // namespace shaderpot
