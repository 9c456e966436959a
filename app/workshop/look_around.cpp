#include "app/workshop/look_around.h"

#include "core/assets/cubemap/projection.h"
#include "core/assets/image/pixels.h"

#include <QMouseEvent>
#include <QPainter>
#include <glm/trigonometric.hpp>

namespace shaderpot {

namespace {

QImage viewOf(std::array<QImage, 6> faces, const Camera& camera, QSize size, const QColor& gapColor)
{
    const auto* filled = std::ranges::find(faces, false, &QImage::isNull);
    if (filled == faces.end() || size.isEmpty())
        return {};
    for (QImage& face : faces) {
        if (face.isNull()) {
            face = QImage(filled->size(), byteFormat);
            face.fill(gapColor);
        }
    }
    QImage picture(size, byteFormat);
    Task task;
    std::ignore = reproject(faces, {Projection::Cube}, {&picture, 1},
                            {Projection::Perspective, false, std::tan(glm::radians(camera.fov) / 2)},
                            {camera.right(), camera.up(), camera.forward()}, task);
    picture.reinterpretAsFormat(QImage::Format_RGBX8888);
    return picture.convertToFormat(QImage::Format_RGB32);
}

} // namespace

LookAround::LookAround(const Workbench& bench) : bench_(bench)
{
    setFocusPolicy(Qt::StrongFocus);
    setCursor(Qt::OpenHandCursor);
    setAccessibleName(tr("The sky from inside"));
    setToolTip(tr("Drag, or use the arrow keys, to look around. The wheel zooms."));
    connect(&bench, &Workbench::displayChanged, this, &LookAround::redraw);
}

void LookAround::lookAlong(glm::vec3 direction)
{
    camera_.target = direction;
    redraw();
}

/// Draws one picture at a time, and shows each. If a newer request replaced the running one, nothing would be
/// shown until a drag ended.
void LookAround::redraw()
{
    isStale_ = !worker_.isIdle();
    if (isStale_)
        return;
    const auto draw = [faces = bench_.display().faces, camera = camera_, size = size() * devicePixelRatioF(),
                       gapColor = palette().base().color()] { return viewOf(faces, camera, size, gapColor); };
    worker_.post(draw, [this](const QImage& picture) {
        picture_ = picture;
        update();
        if (isStale_)
            redraw();
    });
}

void LookAround::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    if (!picture_.isNull())
        return painter.drawImage(rect(), picture_);
    painter.fillRect(rect(), palette().base());
    painter.setPen(palette().placeholderText().color());
    painter.drawText(rect(), Qt::AlignCenter | Qt::TextWordWrap, tr("You can look around the sky here."));
}

void LookAround::resizeEvent(QResizeEvent*)
{
    redraw();
}

void LookAround::turn(QPointF pixels)
{
    const float perPixel = glm::radians(camera_.fov) / float(height());
    lookAlong(turned(camera_.forward(), float(-pixels.x()) * perPixel, float(pixels.y()) * perPixel));
}

void LookAround::zoom(float steps)
{
    camera_.fov = std::clamp(camera_.fov * std::pow(0.9f, steps), 10.f, 120.f);
    redraw();
}

void LookAround::mousePressEvent(QMouseEvent* event)
{
    lastMouse_ = event->position();
}

void LookAround::mouseMoveEvent(QMouseEvent* event)
{
    turn(event->position() - std::exchange(lastMouse_, event->position()));
}

void LookAround::wheelEvent(QWheelEvent* event)
{
    zoom(float(event->angleDelta().y()) / 120);
}

void LookAround::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    const QPoint step((key == Qt::Key_Left) - (key == Qt::Key_Right),
                      (key == Qt::Key_Up) - (key == Qt::Key_Down));
    if (!step.isNull())
        turn(step * height() / 9);
    else if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus)
        zoom(key == Qt::Key_Minus ? -1 : 1);
    else
        QWidget::keyPressEvent(event);
}

} // namespace shaderpot
