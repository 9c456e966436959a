#include "core/assets/cubemap/cubemap.h"
#include "tools/art/scenes.h"

#include <QPainter>
#include <glm/common.hpp>

namespace shaderpot::art {

namespace {

constexpr QRgb faceColors[] = {0xd8433b, 0x2aa7b0, 0x4aa746, 0xb14fb4, 0x3a6fd8, 0xd9a520};

int faceAt(vec3 direction)
{
    const vec3 size = glm::abs(direction);
    const int axis = size.x >= size.y && size.x >= size.z ? 0 : size.y >= size.z ? 1 : 2;
    return 2 * axis + (direction[axis] < 0);
}

void drawLabel(QPainter& painter, QPointF center, int pixels, const QString& text)
{
    QFont font("DejaVu Sans");
    font.setBold(true);
    font.setPixelSize(pixels);
    painter.setFont(font);
    painter.drawText(QRectF(center - QPointF(500, 500), QSizeF(1000, 1000)), Qt::AlignCenter, text);
}

} // namespace

QImage drawTestFace(int face, int size)
{
    QImage image(size, size, QImage::Format_RGB32);
    QPainter painter(&image);
    painter.setWindow(0, 0, 1024, 1024);
    const QColor color(faceColors[face]);
    for (int cell = 0; cell < 64; ++cell)
        painter.fillRect(cell % 8 * 128, cell / 8 * 128, 128, 128,
                         (cell + cell / 8) % 2 ? color : color.darker(118));
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(Qt::white, 12));
    painter.drawRect(0, 0, 1024, 1024);

    constexpr const char* words[] = {"right", "left", "up", "down", "forward", "back"};
    drawLabel(painter, {512, 470}, 330, faceAxes[face]);
    drawLabel(painter, {512, 690}, 96, words[face]);
    for (const vec2 side : {vec2(1, 0), {-1, 0}, {0, 1}, {0, -1}}) {
        const int neighbour = faceAt(faceDirection(face, 0.5f + side.x, 0.5f + side.y));
        const QPointF center(512 + 440 * side.x, 512 + 440 * side.y);
        painter.setPen(QPen(Qt::white, 5));
        painter.setBrush(QColor(faceColors[neighbour]));
        painter.drawEllipse(center, 52, 52);
        drawLabel(painter, center, 48, faceAxes[neighbour]);
    }
    return image;
}

} // namespace shaderpot::art
