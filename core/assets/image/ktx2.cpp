#include "core/assets/image/texels.h"

#include <bit>
#include <zstd.h>

namespace shaderpot {

namespace {

/// The header's fields, as indices into the 32-bit words that follow the 12-byte signature.
enum Field {
    VulkanFormat,
    TypeSize,
    Width,
    Height,
    Depth,
    Layers,
    Faces,
    Levels,
    Scheme,
    DescriptorOffset,
    DescriptorBytes,
    KeyOffset,
    KeyBytes,
    FieldCount = 17
};
enum Supercompression : quint32 { None, BasisLz, Zstandard, Zlib };

struct LevelPlace {
    quint64 offset;
    quint64 bytes;
    quint64 unpackedBytes;
};

/// The best ratio that Zstandard can reach: a block of 128 KB takes at least four bytes. It bounds the size
/// that a file can honestly claim.
constexpr quint64 bestZstdRatio = 1 << 15;

/// Reads the images of a level in turn.
class LevelReader {
public:
    LevelReader(QIODevice& file, const LevelPlace& place, bool isPacked) : file_(file)
    {
        file.seek(qint64(place.offset));
        if (!isPacked)
            return;
        stream_.reset(ZSTD_createDStream());
        packed_ = file.read(qint64(place.bytes));
        input_ = {packed_.constData(), size_t(packed_.size()), 0};
    }

    Result<QImage> next(const TexelFormat& format, QSize size)
    {
        if (!stream_)
            return readTexels(file_, format, size);
        return readTexels([this](char* data, qint64 count) { return unpack(data, count); }, format, size);
    }

private:
    bool unpack(void* data, qint64 count)
    {
        ZSTD_outBuffer output{data, size_t(count), 0};
        while (output.pos < output.size) {
            const size_t before = input_.pos + output.pos;
            if (ZSTD_isError(ZSTD_decompressStream(stream_.get(), &output, &input_)) ||
                input_.pos + output.pos == before)
                return false;
        }
        return true;
    }

    QIODevice& file_;
    std::unique_ptr<ZSTD_DStream, decltype(&ZSTD_freeDStream)> stream_{nullptr, ZSTD_freeDStream};
    QByteArray packed_;
    ZSTD_inBuffer input_{};
};

/// The Khronos data format descriptor for RGBA texels whose four channels have the same size.
std::vector<quint32> descriptorOf(const QImage& image)
{
    const bool isFloat = isHdr(image.format());
    const quint32 bits = image.depth() / 4;
    const quint32 rgbaInRec709 = 0x101;
    const quint32 transfer = isFloat ? 1 : 2; // Linear, or sRGB.
    std::vector<quint32> words{92, 0, 2 | 88 << 16, rgbaInRec709 | transfer << 16, 0, bits / 2, 0};
    for (quint32 c = 0; c < 4; ++c) {
        const quint32 channel = (c == 3 ? 15 : c) | (isFloat  ? 0xc0
                                                     : c == 3 ? 0x10
                                                              : 0); // Signed float, or linear.
        words.insert(words.end(), {c * bits | (bits - 1) << 16 | channel << 24, 0,
                                   isFloat ? std::bit_cast<quint32>(-1.f) : 0,
                                   isFloat ? std::bit_cast<quint32>(1.f) : (1u << bits) - 1});
    }
    return words;
}

} // namespace

Result<ImageFile> readKtx2(InputFile& file, const ImageRequest& request)
{
    file.skip(12);
    const std::vector<quint32> header = readNumbers(file, FieldCount);
    if (header.empty())
        return damaged("KTX2");
    if (header[Scheme] == BasisLz || header[VulkanFormat] == 0)
        return unsupportedFormat(header[Scheme] == BasisLz ? "Basis Universal (ETC1S)"
                                                           : "Basis Universal (UASTC)");
    const Result<TexelFormat> format = texelFormat(FormatCode::Vulkan, header[VulkanFormat]);
    if (!format)
        return fail(format.error());
    const bool isPacked = header[Scheme] == Zstandard;
    if (header[Scheme] != None && !isPacked)
        return fail(QObject::tr("this KTX2 file is packed with %1; save it with Zstandard, or unpacked")
                        .arg(header[Scheme] == Zlib ? "zlib" : QObject::tr("scheme %1").arg(header[Scheme])));
    TextureShape shape{header[Width], header[Height], header[Depth],
                       header[Faces], header[Layers], header[Levels]};
    Result<ImageFile> texture = prepareTexture(shape, file, request);
    if (!texture)
        return texture;

    std::vector<LevelPlace> places(shape.levels);
    const auto indexBytes = qint64(std::span(places).size_bytes());
    bool isWhole = file.read(reinterpret_cast<char*>(places.data()), indexBytes) == indexBytes;
    const quint64 end = file.size();
    for (int level = 0; level < int(shape.levels); ++level) {
        const LevelPlace& place = places[level];
        const quint64 needed = shape.imageCount() * format->imageBytes(shape.sizeAt(level));
        isWhole &= place.offset <= end && place.bytes <= end - place.offset &&
                   needed <= place.bytes * (isPacked ? bestZstdRatio : 1);
    }
    if (!isWhole || header[KeyBytes] > end)
        return damaged("KTX2");
    file.seek(header[KeyOffset]);
    const bool isBottomUp =
        file.read(header[KeyBytes]).contains(QByteArray("KTXorientation\0ru", 17)) && shape.faces == 1;
    for (int level = 0; level < int(shape.levels); ++level) {
        LevelReader reader(file, places[level], isPacked);
        const auto readNext = [&] { return reader.next(*format, shape.sizeAt(level)); };
        if (const Result<> added = addLevel(*texture, readNext, isBottomUp, request); !added)
            return fail(added.error());
    }
    return texture;
}

Result<> writeKtx2(QIODevice& file, std::span<const Mipmaps> layers, const char*)
{
    const QImage& top = layers[0][0];
    const std::vector<quint32> descriptor = descriptorOf(top);
    const QByteArray writer("KTXwriter\0Shaderpot\0", 20);
    std::vector<LevelPlace> places(layers[0].size());
    std::vector<quint32> header(FieldCount);
    header[VulkanFormat] = codeOf(top.format(), FormatCode::Vulkan);
    header[TypeSize] = top.depth() / 32;
    header[Width] = top.width();
    header[Height] = top.height();
    header[Faces] = layers.size();
    header[Levels] = places.size();
    header[DescriptorOffset] = 12 + 4 * header.size() + places.size() * sizeof(LevelPlace);
    header[DescriptorBytes] = descriptor[0];
    header[KeyOffset] = header[DescriptorOffset] + header[DescriptorBytes];
    header[KeyBytes] = 4 + writer.size();

    const quint64 texelBytes = top.depth() / 8;
    quint64 offset = header[KeyOffset] + header[KeyBytes];
    const QByteArray padding(qsizetype((texelBytes - offset % texelBytes) % texelBytes), 0);
    offset += padding.size();
    for (size_t level = places.size(); level-- > 0;) { // KTX2 stores the smallest level first.
        const quint64 bytes = layers.size() * layers[0][level].sizeInBytes();
        places[level] = {offset, bytes, bytes};
        offset += bytes;
    }
    file.write("\xABKTX 20\xBB\r\n\x1A\n");
    writeNumbers(file, header);
    file.write(reinterpret_cast<const char*>(places.data()), qint64(std::span(places).size_bytes()));
    writeNumbers(file, descriptor);
    writeNumbers(file, {quint32(writer.size())});
    file.write(writer + padding);
    for (size_t level = places.size(); level-- > 0;) {
        for (const Mipmaps& layer : layers)
            writeTexels(file, layer[level]);
    }
    return {};
}

} // namespace shaderpot
