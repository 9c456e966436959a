#pragma once

#include <QWindow>
#include <optional>

namespace shaderpot {

/// The native surface that frames are drawn on. It turns input into gestures, measured in its own heights.
class ViewportWindow : public QWindow {
    Q_OBJECT
public:
    /// Makes a plain drag move the light, as Ctrl and a drag always do.
    void setDragsLight(bool dragsLight) { dragsLight_ = dragsLight; }
    /// Makes a plain drag point at the picture, for a shader that hides the scene.
    void setPoints(bool points) { points_ = points; }
    /// A drag that starts this far across moves the divider.
    void setDivider(std::optional<float> divider) { divider_ = divider; }
    bool isDraggingLight() const { return gesture_ == Gesture::Light; }

Q_SIGNALS:
    /// Right and down.
    void orbited(QPointF drag);
    void panned(QPointF drag);
    void lightDragged(QPointF drag);
    /// Positive is closer.
    void zoomed(float steps);
    /// As Shadertoy's iMouse, in fractions of the picture: where the drag is, and where it began.
    void pointed(QPointF place, QPointF start);
    // In fractions of the picture, from the top left.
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
