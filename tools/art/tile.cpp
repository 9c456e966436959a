#include "tools/art/scenes.h"

#include <QPainter>
#include <QPainterPath>

namespace shaderpot::art {

namespace {

void drawFlower(QPainter& painter, QPointF center, int petals, qreal length, const QColor& color)
{
    QPainterPath petal;
    petal.moveTo(0, 0.2 * length);
    petal.cubicTo(0.36 * length, 0.55 * length, 0.1 * length, 0.8 * length, 0, length);
    petal.cubicTo(-0.1 * length, 0.8 * length, -0.36 * length, 0.55 * length, 0, 0.2 * length);
    painter.save();
    painter.translate(center);
    for (int i = 0; i < petals; ++i) {
        painter.fillPath(petal, color);
        painter.rotate(360.0 / petals);
    }
    painter.restore();
}

} // namespace

QImage drawTile(int size)
{
    const QColor cobalt(0x1c3f9a);
    const QColor glaze(0xf4f1e8);
    const QColor ochre(0xe0a428);
    QImage image(size, size, QImage::Format_RGB32);
    image.fill(glaze);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setWindow(-100, -100, 200, 200);
    for (const QPointF corner :
         {QPointF(-100, -100), QPointF(100, -100), QPointF(-100, 100), QPointF(100, 100)}) {
        painter.setPen(QPen(cobalt, 3));
        painter.setBrush(Qt::NoBrush);
        painter.drawEllipse(corner, 68, 68);
        painter.setBrush(cobalt);
        painter.drawEllipse(corner, 58, 58);
        drawFlower(painter, corner, 12, 52, glaze);
        painter.setBrush(ochre);
        painter.drawEllipse(corner, 13, 13);
    }
    drawFlower(painter, {}, 4, 94, QColor(0x5c86cc));
    drawFlower(painter, {}, 8, 62, cobalt);
    drawFlower(painter, {}, 8, 36, glaze);
    painter.drawEllipse(QPointF(), 11, 11);
    return image;
}

} // namespace shaderpot::art
