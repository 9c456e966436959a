#include "core/assets/image/formats.h"
#include "core/assets/image/memory.h"
#include "core/assets/image/tiff_tags.h"

#include <QImageReader>
#include <QImageWriter>
#include <QtEndian>

namespace shaderpot {

namespace {

/// Counts a JPEG file's scans. Each costs the decoder a pass over the whole picture but needs only a few
/// bytes, so a small file can take very long.
int countJpegScans(QByteArrayView bytes)
{
    int scans = 0;
    for (qsizetype at = bytes.indexOf('\xFF'); at >= 0 && at + 4 <= bytes.size();
         at = bytes.indexOf('\xFF', at)) {
        const auto marker = uchar(bytes[at + 1]);
        if (marker == 0xD9)
            break;
        scans += marker == 0xDA;
        const bool hasLength = marker >= 0xC0 && marker != 0xFF && (marker < 0xD0 || marker > 0xD9);
        at += hasLength ? 2 + qFromBigEndian<quint16>(bytes.data() + at + 2) : 1;
    }
    return scans;
}

/// An upper bound on the decompressed size of a PNG file's text chunks, all of which Qt keeps in memory.
qint64 mostPngTextBytes(QByteArrayView bytes)
{
    constexpr qint64 bestRatio = 1032;
    constexpr qint64 libpngChunkLimit = 8'000'000;
    qint64 total = 0;
    for (qint64 at = 8; at + 8 <= bytes.size();) {
        const qint64 length = qFromBigEndian<quint32>(bytes.data() + at);
        if (const QByteArrayView rest = bytes.sliced(at + 4);
            rest.startsWith("zTXt") || rest.startsWith("iTXt"))
            total += std::min(length * bestRatio, libpngChunkLimit);
        at += length + 12;
    }
    return total;
}

/// Detects a truncated file before decoding it. Some of Qt's readers would fill in the missing part and
/// report success, and all of them allocate the whole image first.
bool isCutOff(QByteArrayView bytes, const QByteArray& format, QSize size)
{
    if (bytes.size() < 34)
        return false;
    const auto number = [&](int offset) { return qint64(qFromLittleEndian<quint32>(bytes.data() + offset)); };
    const qint64 pixels = qint64(size.width()) * size.height();
    if (format == "jpeg") // Huffman coding takes at least a bit for each block of 8x8.
        return (pixels > 1 << 24 && bytes.size() < pixels / 64 / 8) ||
               bytes.lastIndexOf("\xFF\xD9") < bytes.indexOf("\xFF\xDA") ||
               (!bytes.endsWith("\xFF\xD9") && bytes.lastIndexOf("\xFF\xD9") < bytes.lastIndexOf("\xFF\xDA"));
    if (format == "png")
        return bytes.lastIndexOf("IEND") < 0;
    if (format == "webp")
        return number(4) + 8 > bytes.size();
    if (format == "bmp" && number(14) >= 40 && (number(30) == 0 || number(30) == 3)) // Not compressed.
        return number(10) + ((number(28) & 0xffff) * size.width() + 31) / 32 * 4 * size.height() >
               bytes.size() + 3;
    return false;
}

/// Refuses a small file that would cost the decoder minutes or gigabytes, whatever the size of its picture.
Result<> checkDecodingCost(QByteArrayView bytes, const QByteArray& format)
{
    constexpr int maxJpegScans = 64;
    constexpr int maxTextMegabytes = 128;
    if (format == "jpeg" && countJpegScans(bytes) > maxJpegScans)
        return fail(
            QObject::tr("this JPEG file is past the limit of %1 scans; save it again").arg(maxJpegScans));
    if (format == "png" && mostPngTextBytes(bytes) > maxTextMegabytes << 20)
        return fail(
            QObject::tr("this PNG file's comments may unpack past the limit of %1 MB; save it without them")
                .arg(maxTextMegabytes));
    return {};
}

/// The device from which Qt reads a TIFF file. It is not a QFile, because newer versions of Qt would map that
/// into memory and never call readData(), which reports progress, notices cancelling, and can hide a tag from
/// libtiff.
class TiffInput : public QIODevice {
public:
    /// The two bytes at `zeroedOffset`, if it is given, read as zero.
    TiffInput(InputFile& file, std::optional<qint64> zeroedOffset) : file_(file), zeroedOffset_(zeroedOffset)
    {
        setOpenMode(ReadOnly | Unbuffered);
    }

    qint64 size() const override { return file_.size(); }

protected:
    qint64 readData(char* data, qint64 size) override
    {
        const qint64 start = pos();
        const qint64 count = file_.seek(start) ? file_.read(data, size) : -1;
        if (zeroedOffset_) {
            const qint64 end = std::min(*zeroedOffset_ + 2, start + count);
            for (qint64 at = std::max(*zeroedOffset_, start); at < end; ++at)
                data[at - start] = 0;
        }
        return count;
    }

    qint64 writeData(const char*, qint64) override { return -1; }

private:
    InputFile& file_;
    std::optional<qint64> zeroedOffset_;
};

void makeOpaque(QImage& image)
{
    std::vector<glm::vec4> row(image.width());
    for (int y = 0; y < image.height(); ++y) {
        readStoredRow(image, y, row.data());
        for (glm::vec4& pixel : row)
            pixel.a = 1;
        writeStoredRow(image, y, row.data());
    }
}

QImage::Format formatFor(const QImage& image)
{
    if (image.pixelFormat().typeInterpretation() == QPixelFormat::FloatingPoint)
        return image.depth() == 64 ? halfFormat : floatFormat;
    return image.depth() == 64 || image.format() == QImage::Format_Grayscale16 ? wordFormat : byteFormat;
}

Result<QImage> decode(QIODevice& file, QByteArrayView bytes, const QByteArray& format,
                      const ImageRequest& request)
{
    QImageReader reader(&file, format);
    reader.setAutoTransform(true);
    QImageReader::setAllocationLimit(int(maxImageBytes >> 20));
    const QSize stored = reader.size();
    if (stored.isEmpty())
        return damaged(format.toUpper());
    const QSize size = reader.transformation().testFlag(QImageIOHandler::TransformationRotate90)
                           ? stored.transposed()
                           : stored;
    const QImage::Format decoded = std::max(reader.imageFormat(), QImage::Format_Mono);
    if (const Result<> fits = checkImageSize(size.width(), size.height(), request).and_then([&] {
            return checkImageBytes(size, decoded);
        });
        !fits)
        return fail(fits.error());
    if (isCutOff(bytes, format, stored))
        return damaged(format.toUpper());
    QImage image = reader.read();
    // Qt reports a damaged file and a lack of memory alike, so an allocation is tried to tell them apart.
    if (image.isNull())
        return hasMemoryFor(qint64(size.width()) * size.height() *
                            QImage::toPixelFormat(decoded).bitsPerPixel() / 8)
                   ? damaged(format.toUpper())
                   : outOfMemory();
    image.convertTo(formatFor(image));
    image.setDevicePixelRatio(1); // Qt reads a scale into names that end in @2x.
    return allocated(std::move(image));
}

Result<QImage> decodeTiff(InputFile& file, const ImageRequest& request)
{
    const TiffTags tags = readTiffTags(file);
    const double pixelBytes = double(tags.samplesPerPixel) * double(tags.bitsPerSample) / 8;
    constexpr int maxPixelBytes = 64;
    if (pixelBytes > maxPixelBytes)
        return fail(
            QObject::tr("this TIFF file is past the limit of %1 bytes a pixel; save it with fewer channels")
                .arg(maxPixelBytes));
    if (const Result<> fits = checkBlockBytes(double(tags.tileWidth) * double(tags.tileHeight) * pixelBytes);
        !fits)
        return fail(fits.error());
    const bool hasExtra = tags.isRgb && tags.samplesPerPixel > 3;
    // If the file declares straight alpha, libtiff premultiplies the colours, which loses those of
    // transparent pixels. So the declaration is hidden from it.
    const bool hidesAlpha = hasExtra && tags.extra == TiffTags::Extra::StraightAlpha && tags.extraOffset > 0;
    TiffInput input(file, hidesAlpha ? std::optional(tags.extraOffset) : std::nullopt);
    Result<QImage> image = decode(input, {}, "tiff", request);
    if (image && hasExtra && tags.extra == TiffTags::Extra::Unspecified &&
        !takesExtraChannelAsAlpha(file, request))
        makeOpaque(*image);
    return image;
}

} // namespace

Result<ImageFile> readWithQt(InputFile& file, const QByteArray& format, const ImageRequest& request)
{
    const auto asFile = [](QImage image) { return ImageFile{{{std::move(image)}}}; };
    if (format == "tiff")
        return decodeTiff(file, request).map(asFile);
    const uchar* mapped = file.map(0, file.size()); // The mapping lasts until the file is closed.
    const QByteArrayView bytes(mapped, mapped ? file.size() : 0);
    return checkDecodingCost(bytes, format)
        .and_then([&] { return decode(file, bytes, format, request); })
        .map(asFile);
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
