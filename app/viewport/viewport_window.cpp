#include "app/viewport/viewport_window.h"

#include "app/theme/file_drop.h"

namespace shaderpot {

bool ViewportWindow::event(QEvent* event)
{
    switch (event->type()) {
    case QEvent::Expose:
    case QEvent::Resize: Q_EMIT needsFrame(); break;
    case QEvent::PlatformSurface:
        if (static_cast<QPlatformSurfaceEvent*>(event)->surfaceEventType() ==
            QPlatformSurfaceEvent::SurfaceAboutToBeDestroyed)
            Q_EMIT surfaceAboutToGo();
        break;
    case QEvent::Leave: Q_EMIT hovered({}); break;
    case QEvent::MouseButtonDblClick: Q_EMIT frameRequested(); break;
    case QEvent::DragEnter:
    case QEvent::DragMove: acceptFiles(*static_cast<QDropEvent*>(event)); return true;
    case QEvent::Drop: Q_EMIT filesDropped(acceptFiles(*static_cast<QDropEvent*>(event))); return true;
    default: break;
    }
    return QWindow::event(event);
}

ViewportWindow::Gesture ViewportWindow::gestureFor(Qt::MouseButton button,
                                                   Qt::KeyboardModifiers modifiers) const
{
    if (points_)
        return Gesture::Point;
    if (button != Qt::LeftButton || modifiers & Qt::ShiftModifier)
        return Gesture::Pan;
    return dragsLight_ != modifiers.testFlag(Qt::ControlModifier) ? Gesture::Light : Gesture::Orbit;
}

void ViewportWindow::perform(Gesture gesture, QPointF drag)
{
    if (gesture == Gesture::Orbit)
        Q_EMIT orbited(drag);
    else if (gesture == Gesture::Pan)
        Q_EMIT panned(drag);
    else if (gesture == Gesture::Light)
        Q_EMIT lightDragged(drag);
}

bool ViewportWindow::isOnDivider(QPointF position) const
{
    constexpr int reach = 10;
    return divider_ && std::abs(position.x() - *divider_ * float(width())) < reach;
}

/// The centre of the pixel at `position`, in fractions of the picture.
QPointF ViewportWindow::fractionOf(QPointF position) const
{
    const double half = 0.5 / devicePixelRatio();
    return {(position.x() + half) / width(), (position.y() + half) / height()};
}

void ViewportWindow::point(bool isDown, bool isNew)
{
    if (gesture_ != Gesture::Point)
        return;
    const auto fraction = [this](QPointF place) {
        return QPointF(place.x() / width(), 1 - place.y() / height());
    };
    const QPointF start = fraction(pressPosition_);
    Q_EMIT pointed(fraction(lastPosition_),
                   {isDown ? start.x() : -start.x(), isNew ? start.y() : -start.y()});
}

void ViewportWindow::mousePressEvent(QMouseEvent* event)
{
    gesture_ =
        isOnDivider(event->position()) ? Gesture::Divider : gestureFor(event->button(), event->modifiers());
    hasMoved_ = false;
    pressPosition_ = lastPosition_ = event->position();
    point(true, true);
    Q_EMIT gestureChanged();
}

void ViewportWindow::mouseMoveEvent(QMouseEvent* event)
{
    perform(gesture_, (event->position() - std::exchange(lastPosition_, event->position())) / height());
    point(true, false);
    hasMoved_ |= (event->position() - pressPosition_).manhattanLength() > 3;
    if (gesture_ == Gesture::Divider)
        Q_EMIT dividerDragged(float(event->position().x() / width()));
    else if (gesture_ == Gesture::None)
        setCursor(isOnDivider(event->position()) ? Qt::SplitHCursor : Qt::ArrowCursor);
    Q_EMIT hovered(fractionOf(event->position()));
}

void ViewportWindow::mouseReleaseEvent(QMouseEvent* event)
{
    if (!hasMoved_ && event->button() == Qt::LeftButton && gesture_ != Gesture::Divider)
        Q_EMIT clicked(fractionOf(event->position()));
    point(false, false);
    gesture_ = Gesture::None;
    Q_EMIT gestureChanged();
}

void ViewportWindow::wheelEvent(QWheelEvent* event)
{
    Q_EMIT zoomed(float(event->angleDelta().y()) / float(QWheelEvent::DefaultDeltasPerStep));
}

void ViewportWindow::keyPressEvent(QKeyEvent* event)
{
    constexpr qreal step = 0.03;
    const Gesture gesture = gestureFor(Qt::LeftButton, event->modifiers());
    switch (event->key()) {
    case Qt::Key_Left: return perform(gesture, {-step, 0});
    case Qt::Key_Right: return perform(gesture, {step, 0});
    case Qt::Key_Up: return perform(gesture, {0, -step});
    case Qt::Key_Down: return perform(gesture, {0, step});
    case Qt::Key_Plus:
    case Qt::Key_Equal: Q_EMIT zoomed(1); return;
    case Qt::Key_Minus: Q_EMIT zoomed(-1); return;
    case Qt::Key_F: Q_EMIT frameRequested(); return;
    default: event->ignore();
    }
}

} // namespace shaderpot
