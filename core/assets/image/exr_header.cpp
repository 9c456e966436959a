#include "core/assets/image/exr_header.h"

#include "core/assets/image/formats.h"
#include "core/base/parallel.h"

#include <ImfChannelList.h>
#include <ImfChromaticities.h>
#include <ImfStandardAttributes.h>
#include <ImfVersion.h>
#include <QtEndian>
#include <glm/glm.hpp>

namespace shaderpot {

namespace {

QByteArray nextName(QIODevice& file)
{
    QByteArray name;
    for (char letter = 0; name.size() < 256 && file.getChar(&letter) && letter != 0;)
        name += letter;
    return name;
}

qint64 nextNumber(QIODevice& file)
{
    return qFromLittleEndian<quint32>(file.read(4).leftJustified(4, '\xff').constData());
}

glm::dvec3 xyzOf(const Imath::V2f& chromaticity)
{
    return {chromaticity.x, chromaticity.y, 1 - chromaticity.x - chromaticity.y};
}

glm::dvec3 whiteOf(const Imf::Chromaticities& space)
{
    return xyzOf(space.white) / double(space.white.y);
}

glm::dmat3 scaling(glm::dvec3 factors)
{
    return {{factors.x, 0, 0}, {0, factors.y, 0}, {0, 0, factors.z}};
}

glm::dmat3 toXyz(const Imf::Chromaticities& space)
{
    const glm::dmat3 primaries(xyzOf(space.red), xyzOf(space.green), xyzOf(space.blue));
    return primaries * scaling(glm::inverse(primaries) * whiteOf(space));
}

/// The matrix from a colour space to sRGB's primaries, with Bradford's chromatic adaptation so that white
/// stays white. A file of raw XYZ values has no white point to adapt from.
glm::mat3 toSrgbPrimaries(const Imf::Chromaticities& space)
{
    const Imf::Chromaticities srgb;
    const glm::dmat3 toCones(0.8951, -0.7502, 0.0389, 0.2664, 1.7135, -0.0685, -0.1614, 0.0367, 1.0296);
    const bool isXyz = space.red == Imath::V2f(1, 0) && space.green == Imath::V2f(0, 1);
    const glm::dvec3 gains = isXyz ? glm::dvec3(1) : (toCones * whiteOf(srgb)) / (toCones * whiteOf(space));
    return glm::inverse(toXyz(srgb)) * glm::inverse(toCones) * scaling(gains) * toCones * toXyz(space);
}

} // namespace

bool hasWholeAttributes(QIODevice& file)
{
    constexpr qint64 maxHeaderBytes = 64 << 20;
    constexpr qint64 maxChannelListBytes = 1 << 20;
    constexpr int maxAttributes = 100'000;
    file.seek(4);
    const bool hasParts = Imf::isMultiPart(int(nextNumber(file)));
    for (int count = 0; count < maxAttributes; ++count) {
        // An empty name ends a header. In a multi-part file, a second empty name ends the list of headers.
        if (nextName(file).isEmpty()) {
            if (!hasParts || file.peek(1) == QByteArray(1, 0))
                return true;
            continue;
        }
        const QByteArray type = nextName(file);
        const qint64 size = nextNumber(file);
        const qint64 end = file.pos() + size;
        if (end > std::min(file.size(), maxHeaderBytes) || (type == "chlist" && size > maxChannelListBytes))
            return false;
        if (type == "preview" && 4 * double(nextNumber(file)) * double(nextNumber(file)) > double(size))
            return false;
        file.seek(end);
    }
    return false;
}

Result<> checkBlockSizes(const Imf::Header& header, QSize size, qint64 fileBytes)
{
    double pixelBytes = 0;
    for (auto each = header.channels().begin(); each != header.channels().end(); ++each)
        pixelBytes += each.channel().type == Imf::HALF ? 2 : 4;
    double blockWidth = size.width();
    double blockHeight = header.compression() == Imf::DWAB_COMPRESSION ? 256 : 32;
    if (header.hasTileDescription()) {
        const Imf::TileDescription& tile = header.tileDescription();
        constexpr int leastTileBytes = 8 + 20; // A tile's entry in the offset table, plus its own header.
        if (double(size.width()) / tile.xSize * size.height() / tile.ySize * leastTileBytes >
            double(fileBytes))
            return damaged("OpenEXR");
        blockWidth = std::max<double>(blockWidth, tile.xSize); // A row of tiles is decoded at once.
        blockHeight = tile.ySize;
    }
    return checkBlockBytes(blockWidth * blockHeight * pixelBytes);
}

void convertToSrgbPrimaries(const Imf::Header& header, QImage& image, const InputFile& file)
{
    if (!Imf::hasChromaticities(header))
        return;
    const glm::mat3 matrix = toSrgbPrimaries(Imf::chromaticities(header));
    float change = 0;
    for (int column = 0; column < 3; ++column)
        change += glm::distance(matrix[column], glm::mat3(1)[column]);
    if (change < 0.005f)
        return;
    if (!std::isfinite(change) || change > 100)
        return file.task().note(QObject::tr("its chromaticities are invalid, so sRGB's are assumed"),
                                file.fileName());
    forEachBand(image.height(), [&](int first, int end) {
        std::vector<glm::vec4> row(image.width());
        for (int y = first; y < end; ++y) {
            readPixels(image, {0, y}, image.width(), row.data());
            for (glm::vec4& pixel : row)
                pixel = {glm::max(matrix * glm::vec3(pixel), 0.f), pixel.a};
            writePixels(image, {0, y}, image.width(), row.data());
        }
    });
    file.task().note(QObject::tr("its colours are converted from its own chromaticities to those of sRGB"),
                     file.fileName());
}

} // namespace shaderpot
