#include "core/assets/image/tiff_tags.h"

#include <algorithm>

namespace shaderpot {

namespace {

enum Tag {
    BitsPerSample = 258,
    Photometric = 262,
    SamplesPerPixel = 277,
    TileWidth = 322,
    TileLength = 323,
    ExtraSamples = 338
};

int bytesOfType(qint64 type)
{
    switch (type) {
    case 1:
    case 6: return 1;
    case 3:
    case 8: return 2;
    case 16:
    case 17: return 8;
    default: return 4;
    }
}

} // namespace

TiffTags readTiffTags(QIODevice& file)
{
    file.seek(0);
    const bool isLittleEndian = file.read(2) == "II";
    const auto next = [&](int size) {
        QByteArray bytes = file.read(size);
        if (isLittleEndian)
            std::reverse(bytes.begin(), bytes.end());
        qint64 number = 0;
        for (const char byte : std::as_const(bytes))
            number = std::min(number * 256 + uchar(byte), qint64(1) << 48);
        return number;
    };
    const bool isBigTiff = next(2) == 43;
    const int offsetBytes = isBigTiff ? 8 : 4;
    file.skip(isBigTiff ? 4 : 0);
    file.seek(next(offsetBytes));

    TiffTags tags;
    for (qint64 left = std::min<qint64>(next(isBigTiff ? 8 : 2), 65535); left > 0 && !file.atEnd(); --left) {
        const qint64 tag = next(2);
        const int size = bytesOfType(next(2));
        const qint64 count = next(offsetBytes);
        const qint64 entryEnd = file.pos() + offsetBytes;
        const qint64 place = count * size > offsetBytes ? next(offsetBytes) : file.pos();
        file.seek(place);
        const qint64 value = count > 0 ? next(size) : 0;
        file.seek(entryEnd);
        switch (tag) {
        case BitsPerSample: tags.bitsPerSample = value; break;
        case Photometric: tags.isRgb = value == 2; break;
        case SamplesPerPixel: tags.samplesPerPixel = value; break;
        case TileWidth: tags.tileWidth = std::max(tags.tileWidth, value); break;
        case TileLength: tags.tileHeight = std::max(tags.tileHeight, value); break;
        case ExtraSamples:
            tags.extra = value <= 2 ? TiffTags::Extra(value) : TiffTags::Extra::StraightAlpha;
            tags.extraOffset = size == 2 ? place : 0;
            break;
        default: break;
        }
    }
    file.seek(0);
    return tags;
}

} // namespace shaderpot
