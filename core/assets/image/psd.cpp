// Photoshop files end with a flattened copy of the picture, one channel after another. Only that is read.
#include "core/assets/image/formats.h"

#include <QDataStream>
#include <QtEndian>

namespace shaderpot {

namespace {

constexpr quint16 rgbMode = 3;

template <typename Number>
Number next(QDataStream& stream)
{
    Number number{};
    stream >> number;
    return number;
}

/// Reads a section's length, and returns the file position at which the section ends.
qint64 endOfSection(QDataStream& stream)
{
    const auto length = next<quint32>(stream);
    return stream.device()->pos() + length;
}

/// Whether the fourth channel is the layers' transparency, rather than a saved alpha channel. A negative
/// number of layers says so. Files of 16 bits keep their layers in a tagged block further on.
bool hasTransparency(QDataStream& stream, qint64 end)
{
    QIODevice& file = *stream.device();
    if (file.pos() + 6 > end)
        return false;
    const qint64 layersEnd = endOfSection(stream);
    if (layersEnd > file.pos())
        return next<qint16>(stream) < 0;
    file.seek(endOfSection(stream)); // The global layer mask.
    while (file.pos() + 12 <= end && file.read(4) == "8BIM") {
        const QByteArray tag = file.read(4);
        const qint64 length = next<quint32>(stream);
        if (tag == "Mt16" || tag == "Lr16")
            return tag == "Mt16" || next<qint16>(stream) < 0;
        file.seek(file.pos() + (length + 3) / 4 * 4);
    }
    return false;
}

/// Decodes one row of PackBits run-length encoding. Returns whether the data filled the row exactly.
bool unpack(const QByteArray& packed, QByteArray& row)
{
    qsizetype filled = 0;
    for (qsizetype at = 0; at < packed.size() && filled < row.size();) {
        const int byte = uchar(packed[at++]);
        const int code = byte < 128 ? byte : byte - 256;
        if (code == -128)
            continue;
        const int count = std::abs(code) + 1;
        const int stored = code < 0 ? 1 : count;
        if (at + stored > packed.size() || filled + count > row.size())
            return false;
        if (code < 0)
            std::fill_n(row.data() + filled, count, packed[at]);
        else
            std::copy_n(packed.data() + at, count, row.data() + filled);
        at += stored;
        filled += count;
    }
    return filled == row.size();
}

/// `packedSizes` has an entry for each row of each channel, or is empty if the rows are not compressed.
template <typename Sample>
bool readChannels(QIODevice& file, const std::vector<quint16>& packedSizes, int channels, QImage& image)
{
    const int width = image.width();
    QByteArray row(width * qsizetype(sizeof(Sample)), 0);
    for (int index = 0; index < channels * image.height(); ++index) {
        if (packedSizes.empty() ? file.read(row.data(), row.size()) != row.size()
                                : !unpack(file.read(packedSizes[index]), row))
            return false;
        Sample* target =
            reinterpret_cast<Sample*>(rowOf(image, index % image.height())) + index / image.height();
        const char* samples = row.constData();
        for (int x = 0; x < width; ++x)
            target[4 * x] = qFromBigEndian<Sample>(samples + x * sizeof(Sample));
    }
    return true;
}

/// Photoshop blends the flattened picture with white where its layers are transparent. This undoes the blend.
template <typename Sample>
void removeWhiteMatte(QImage& image)
{
    constexpr qint64 full = std::numeric_limits<Sample>::max();
    for (int y = 0; y < image.height(); ++y) {
        auto* pixel = reinterpret_cast<Sample*>(rowOf(image, y));
        for (int x = 0; x < image.width(); ++x, pixel += 4) {
            const qint64 alpha = pixel[3];
            for (int c = 0; c < 3 && alpha != 0 && alpha != full; ++c)
                pixel[c] =
                    Sample(std::max<qint64>(0, ((pixel[c] + alpha - full) * full + alpha / 2) / alpha));
        }
    }
}

} // namespace

Result<ImageFile> readPsd(InputFile& file, const ImageRequest& request)
{
    QDataStream stream(&file);
    file.skip(4);
    const auto version = next<quint16>(stream);
    file.skip(6);
    const int storedChannels = next<quint16>(stream);
    const auto height = next<quint32>(stream);
    const auto width = next<quint32>(stream);
    const int bits = next<quint16>(stream);
    const auto mode = next<quint16>(stream);
    if (stream.status() != QDataStream::Ok)
        return damaged("PSD");
    if (version != 1 || mode != rgbMode || (bits != 8 && bits != 16))
        return fail(QObject::tr("only RGB Photoshop files are read, of 8 or 16 bits and not as PSB; change "
                                "its mode, or save it as PNG or TIFF"));
    if (const Result<> fits = checkImageSize(width, height, request); !fits)
        return fail(fits.error());

    file.seek(endOfSection(stream)); // The palette.
    file.seek(endOfSection(stream)); // The image resources.
    const qint64 layersEnd = endOfSection(stream);
    const bool isTransparent = storedChannels > 3 && hasTransparency(stream, layersEnd);
    file.seek(layersEnd);
    const auto compression = next<quint16>(stream);
    if (stream.status() != QDataStream::Ok || storedChannels < 3 || compression > 1)
        return damaged("PSD");

    const bool hasAlpha = isTransparent || (storedChannels > 3 && takesExtraChannelAsAlpha(file, request));
    const int channels = hasAlpha ? 4 : 3;
    const qint64 rowBytes = qint64(width) * bits / 8;
    const qint64 start = file.pos() + (compression ? qint64(2) * storedChannels * height : 0);
    const qint64 leastRowBytes = compression ? (rowBytes + 127) / 128 * 2 : rowBytes;
    if (start + leastRowBytes * height * channels > file.size())
        return damaged("PSD");
    std::vector<quint16> packedSizes(compression ? size_t(channels) * height : 0);
    std::ranges::generate(packedSizes, [&] { return next<quint16>(stream); });
    file.seek(start);

    Result<QImage> image = allocateImage({int(width), int(height)}, bits == 8 ? byteFormat : wordFormat);
    if (!image)
        return fail(image.error());
    image->fill(Qt::black);
    if (!(bits == 8 ? readChannels<quint8> : readChannels<quint16>)(file, packedSizes, channels, *image))
        return damaged("PSD");
    if (isTransparent)
        (bits == 8 ? removeWhiteMatte<quint8> : removeWhiteMatte<quint16>)(*image);
    return ImageFile{{{std::move(*image)}}};
}

} // namespace shaderpot
