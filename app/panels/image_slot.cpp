#include "app/panels/image_slot.h"

#include "app/theme/file_drop.h"
#include "core/assets/image/pixels.h"

#include <QDropEvent>
#include <QPainter>

namespace shaderpot {

namespace {
constexpr int side = 54;
}

ImageSlot::ImageSlot()
{
    setFixedSize(side, side);
    setAcceptDrops(true);
    setToolTip(tr("Click to choose an image, or drop one here"));
}

void ImageSlot::setImage(const Mipmaps* image, const QString& placeholder)
{
    thumbnail_ = {};
    if (image) {
        const auto isSmall = [](const QImage& level) {
            return std::max(level.width(), level.height()) <= 4 * side;
        };
        thumbnail_ = forScreen(*std::find_if(image->begin(), image->end(), isSmall));
    }
    setText(placeholder);
    update();
}

void ImageSlot::showAsNormalMap()
{
    for (int y = 0; y < thumbnail_.height(); ++y) {
        for (int x = 0; x < thumbnail_.width(); ++x) {
            const QRgb packed = thumbnail_.pixel(x, y);
            thumbnail_.setPixel(x, y, qRgb(qAlpha(packed), qGreen(packed), 255));
        }
    }
}

void ImageSlot::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    painter.setPen(palette().color(hasFocus() ? QPalette::Link : QPalette::Mid));
    painter.setBrush(palette().base());
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 3, 3);
    if (thumbnail_.isNull()) {
        painter.setPen(palette().placeholderText().color());
        painter.drawText(rect(), Qt::AlignCenter, fontMetrics().elidedText(text(), Qt::ElideRight, side - 4));
        return;
    }
    QRectF place({}, QSizeF(thumbnail_.size()).scaled(side - 4, side - 4, Qt::KeepAspectRatio));
    place.moveCenter(QRectF(rect()).center());
    painter.drawImage(place, thumbnail_.scaled((place.size() * devicePixelRatioF()).toSize(),
                                               Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
}

void ImageSlot::dragEnterEvent(QDragEnterEvent* event)
{
    acceptFiles(*event);
}

void ImageSlot::dropEvent(QDropEvent* event)
{
    if (const QStringList paths = acceptFiles(*event); !paths.isEmpty())
        Q_EMIT fileDropped(paths.first());
}

} // namespace shaderpot
