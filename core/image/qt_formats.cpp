#include "core/image/formats.h"

#include <QImageReader>
#include <QImageWriter>
#include <QtEndian>

namespace shaderpot {

namespace {

/// Some of Qt's readers fill in what is missing and call that success, and all of them allocate first.
bool isCutOff(QFile& file, const QByteArray& format, QSize size)
{
    const uchar* mapped = file.map(0, file.size());
    if (!mapped || file.size() < 34)
        return false;
    const QByteArrayView bytes(mapped, file.size());
    const auto number = [&](int offset) { return qint64(qFromLittleEndian<quint32>(mapped + offset)); };
    bool isCut = false;
    if (format == "jpeg")
        isCut =
            bytes.lastIndexOf("\xFF\xD9") < bytes.indexOf("\xFF\xDA") ||
            (!bytes.endsWith("\xFF\xD9") && bytes.lastIndexOf("\xFF\xD9") < bytes.lastIndexOf("\xFF\xDA"));
    else if (format == "png")
        isCut = bytes.lastIndexOf("IEND") < 0;
    else if (format == "webp")
        isCut = number(4) + 8 > bytes.size();
    else if (format == "bmp" && number(14) >= 40 && (number(30) == 0 || number(30) == 3)) // Not compressed.
        isCut = number(10) + ((number(28) & 0xffff) * size.width() + 31) / 32 * 4 * size.height() >
                bytes.size() + 3;
    file.unmap(const_cast<uchar*>(mapped));
    return isCut;
}

QImage::Format formatFor(const QImage& image)
{
    if (image.pixelFormat().typeInterpretation() == QPixelFormat::FloatingPoint)
        return image.depth() == 64 ? halfFormat : floatFormat;
    return image.depth() == 64 || image.format() == QImage::Format_Grayscale16 ? wordFormat : byteFormat;
}

} // namespace

Result<ImageFile> readWithQt(InputFile& file, const QByteArray& format, const ImageRequest& request)
{
    QImageReader reader(&file, format);
    reader.setAutoTransform(true);
    QImageReader::setAllocationLimit(0); // checkImageSize() is our limit.
    const QSize stored = reader.size();
    if (stored.isEmpty())
        return damaged(format.toUpper());
    const QSize size = reader.transformation().testFlag(QImageIOHandler::TransformationRotate90)
                           ? stored.transposed()
                           : stored;
    if (const Result<> fits = checkImageSize(size.width(), size.height(), request); !fits)
        return fail(fits.error());
    QImage image = isCutOff(file, format, stored) ? QImage() : reader.read();
    image.convertTo(formatFor(image));
    if (image.isNull())
        return damaged(format.toUpper());
    image.setDevicePixelRatio(1); // Qt reads a scale into names that end in @2x.
    return ImageFile{{{std::move(image)}}};
}

Result<> writeWithQt(QIODevice& file, std::span<const Mipmaps> layers, const char* extension)
{
    QImageWriter writer(&file, extension);
    if (writer.format() == "png")
        writer.setCompression(35); // zlib's level 3: a few times as fast as the default, and little larger.
    else if (writer.format().startsWith("tif"))
        writer.setCompression(1); // LZW
    else
        writer.setQuality(writer.format() == "webp" ? 100 : 95); // At 100, WebP loses nothing.
    if (!writer.write(layers[0][0]))
        return fail(QObject::tr("cannot encode the picture: %1").arg(writer.errorString()));
    return {};
}

} // namespace shaderpot
