#include "core/image/image_file.h"

#include "core/base/file_io.h"

#include <QBuffer>
#include <QFileInfo>
#include <QImageReader>
#include <QImageWriter>
#include <stb/stb_image.h>

namespace shaderpot {

namespace {

constexpr qint64 maxFileBytes = qint64(1) << 30;

Result<> checkSize(QSize size)
{
    if (size.width() <= maxImageSide && size.height() <= maxImageSide)
        return {};
    return fail(QObject::tr("the image is %1x%2, and the limit is %3 a side; scale it down")
                    .arg(size.width())
                    .arg(size.height())
                    .arg(maxImageSide));
}

Result<QImage> decodeWithQt(QImageReader& reader, const QByteArray& bytes)
{
    const QString format = QString(reader.format()).toUpper();
    if (const Result<> fits = checkSize(reader.size()); !fits)
        return fail(fits.error());
    // libjpeg fills what is missing with grey, and calls that success.
    const bool isCutOff = format == "JPEG" && bytes.lastIndexOf("\xFF\xD9") < bytes.lastIndexOf("\xFF\xDA");
    reader.setAutoTransform(true);
    QImageReader::setAllocationLimit(0); // checkSize() is our limit.
    QImage image = isCutOff ? QImage() : reader.read();
    if (image.isNull()) {
        return fail(QObject::tr("this %1 file is damaged or cut off; save or download it again").arg(format));
    }
    return std::move(image).convertToFormat(QImage::Format_RGBA8888);
}

/// TGA and Photoshop files: Qt reads few of the former and none of the latter.
Result<QImage> decodeWithStb(const QByteArray& bytes)
{
    const auto* data = reinterpret_cast<const stbi_uc*>(bytes.constData());
    const int size = int(bytes.size());
    int width = 0;
    int height = 0;
    if (stbi_is_hdr_from_memory(data, size) || !stbi_info_from_memory(data, size, &width, &height, nullptr))
        return fail(
            QObject::tr("this is not an image that Shaderpot reads; use PNG, JPEG, TGA, BMP, TIFF or WebP"));
    if (const Result<> fits = checkSize({width, height}); !fits)
        return fail(fits.error());
    stbi_uc* pixels = stbi_load_from_memory(data, size, &width, &height, nullptr, 4);
    if (!pixels)
        return fail(QObject::tr("this image is damaged or cut off; save or download it again"));
    return QImage(pixels, width, height, QImage::Format_RGBA8888, stbi_image_free, pixels);
}

Result<QImage> decode(QByteArray bytes)
{
    QBuffer buffer(&bytes);
    buffer.open(QIODevice::ReadOnly);
    QImageReader reader(&buffer);
    // Formats without a signature claim files that are not theirs.
    const bool isQts =
        QByteArrayList{"png", "jpeg", "bmp", "tiff", "webp", "gif", "ppm", "pgm"}.contains(reader.format());
    return isQts ? decodeWithQt(reader, bytes) : decodeWithStb(bytes);
}

QByteArray extensionOf(const QString& path)
{
    return QFileInfo(path).suffix().toLower().toUtf8();
}

} // namespace

Result<QImage> loadImage(const QString& path)
{
    return readFile(path, maxFileBytes).and_then(decode).map_error([&](const Error& error) {
        return Error{error.message, path};
    });
}

Result<> checkImageExtension(const QString& path)
{
    if (QByteArrayList{"png", "jpg", "jpeg", "bmp", "tif", "tiff", "webp"}.contains(extensionOf(path)))
        return {};
    return failIn(path, QObject::tr("end the picture's name in .png, .jpg, .bmp, .tif or .webp"));
}

Result<> saveImage(const QImage& image, const QString& path)
{
    if (Result<> known = checkImageExtension(path); !known)
        return known;
    QBuffer buffer;
    QImageWriter writer(&buffer, extensionOf(path));
    if (writer.format() != "png")
        writer.setQuality(95);
    if (!writer.write(image))
        return failIn(path, QObject::tr("cannot encode the picture: %1").arg(writer.errorString()));
    return saveFile(path, buffer.data());
}

QStringList imageExtensions()
{
    return {"png", "jpg", "jpeg", "tga", "bmp", "tif", "tiff", "webp", "gif", "psd"};
}

bool hasImageExtension(const QString& path)
{
    return imageExtensions().contains(extensionOf(path));
}

} // namespace shaderpot
