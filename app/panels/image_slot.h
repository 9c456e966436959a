#pragma once

#include "core/assets/image/mipmaps.h"

#include <QAbstractButton>

namespace shaderpot {

/// A texture's thumbnail, to click or to drop a file on.
class ImageSlot : public QAbstractButton {
    Q_OBJECT
public:
    ImageSlot();

    /// Shows `placeholder` where there is no image.
    void setImage(const Mipmaps* image, const QString& placeholder);
    /// Gives the image, which has a normal's x in alpha, the colours that its file has.
    void showAsNormalMap();
    const QImage& thumbnail() const { return thumbnail_; }

Q_SIGNALS:
    void fileDropped(const QString& path);

protected:
    void paintEvent(QPaintEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    QImage thumbnail_;
};

} // namespace shaderpot
