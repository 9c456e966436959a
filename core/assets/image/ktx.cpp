#include "core/assets/image/texels.h"

namespace shaderpot {

namespace {

/// The header's fields, as indices into the 32-bit words that follow the 12-byte signature.
enum Field {
    ByteOrder,
    GlType,
    TypeSize,
    GlFormat,
    InternalFormat,
    BaseFormat,
    Width,
    Height,
    Depth,
    Layers,
    Faces,
    Levels,
    KeyBytes,
    FieldCount
};
enum GlName : quint32 {
    UnsignedByte = 0x1401,
    UnsignedShort = 0x1403,
    Float = 0x1406,
    HalfFloat = 0x140B,
    Red = 0x1903,
    Rgb = 0x1907,
    Rgba = 0x1908,
    Luminance = 0x1909,
    Bgr = 0x80E0,
    Bgra = 0x80E1,
    Rg = 0x8227
};

constexpr quint32 littleEndian = 0x04030201;
constexpr int rowAlignment = 4;

/// Works out the texel format from the header's OpenGL type and format. If those describe no plain layout, as
/// with packed or compressed texels or a faulty writer, the internal format decides.
Result<TexelFormat> formatOf(const std::vector<quint32>& header)
{
    using enum TexelFormat::Kind;
    const quint32 order = header[GlFormat];
    const bool isBlueFirst = order == Bgr || order == Bgra;
    const int channels = order == Red || order == Luminance ? 1
                         : order == Rg                      ? 2
                         : order == Rgb || order == Bgr     ? 3
                         : order == Rgba || order == Bgra   ? 4
                                                            : 0;
    if (channels > 0 && header[GlType] == UnsignedByte) {
        TexelFormat format{Masks, channels, {0xff, 0xff, 0xff}};
        for (int c = 0; channels > 1 && c < 4; ++c)
            format.masks[isBlueFirst && c < 3 ? 2 - c : c] = c < channels ? 0xffu << 8 * c : 0;
        return format;
    }
    const std::pair<quint32, TexelFormat> plain[] = {{UnsignedShort, {Words, 2 * channels}},
                                                     {HalfFloat, {Halves, 2 * channels}},
                                                     {Float, {Floats, 4 * channels}}};
    for (const auto& [type, format] : plain) {
        if (channels > 0 && !isBlueFirst && header[GlType] == type)
            return format;
    }
    return texelFormat(FormatCode::OpenGl, header[InternalFormat]);
}

} // namespace

Result<ImageFile> readKtx(InputFile& file, const ImageRequest& request)
{
    file.skip(12);
    const std::vector<quint32> header = readNumbers(file, FieldCount);
    if (!header.empty() && header[ByteOrder] == 0x01020304)
        return fail(QObject::tr("this KTX file is big-endian; save it as little-endian, or as KTX2"));
    if (header.empty() || header[ByteOrder] != littleEndian || header[KeyBytes] > file.size())
        return damaged("KTX");
    const Result<TexelFormat> format = formatOf(header);
    if (!format)
        return fail(format.error());
    TextureShape shape{header[Width], header[Height], header[Depth],
                       header[Faces], header[Layers], header[Levels]};
    Result<ImageFile> texture = prepareTexture(shape, file, request);
    if (!texture)
        return texture;
    const bool isBottomUp = file.read(header[KeyBytes]).contains("S=r,T=u") && shape.faces == 1;

    // Each level starts with its size in bytes, but writers disagree on what that includes, so the sizes are
    // computed instead.
    std::vector<qint64> starts{file.pos()};
    for (int level = 0; level < int(shape.levels); ++level)
        starts.push_back(starts.back() + 4 +
                         shape.imageCount() * format->imageBytes(shape.sizeAt(level), rowAlignment));
    if (starts.back() > file.size())
        return damaged("KTX");
    for (int level = 0; level < int(shape.levels); ++level) {
        file.seek(starts[level] + 4);
        const auto readNext = [&] { return readTexels(file, *format, shape.sizeAt(level), rowAlignment); };
        if (const Result<> added = addLevel(*texture, readNext, isBottomUp, request); !added)
            return fail(added.error());
    }
    return texture;
}

Result<> writeKtx(QIODevice& file, std::span<const Mipmaps> layers, const char*)
{
    const QImage& top = layers[0][0];
    // The length includes the zero that ends the value, and one byte of padding.
    const QByteArray orientation("KTXorientation\0S=r,T=d\0\0", 24);
    std::vector<quint32> header(FieldCount);
    header[ByteOrder] = littleEndian;
    header[GlType] = top.format() == byteFormat   ? UnsignedByte
                     : top.format() == wordFormat ? UnsignedShort
                     : top.format() == halfFormat ? HalfFloat
                                                  : Float;
    header[TypeSize] = top.depth() / 32;
    header[GlFormat] = header[BaseFormat] = Rgba;
    header[InternalFormat] = codeOf(top.format(), FormatCode::OpenGl);
    header[Width] = top.width();
    header[Height] = top.height();
    header[Faces] = layers.size();
    header[Levels] = layers[0].size();
    header[KeyBytes] = 4 + orientation.size();
    header.push_back(orientation.size() - 1);
    file.write("\xABKTX 11\xBB\r\n\x1A\n");
    writeNumbers(file, header);
    file.write(orientation);
    for (size_t level = 0; level < layers[0].size(); ++level) {
        writeNumbers(file, {quint32(layers[0][level].sizeInBytes())});
        for (const Mipmaps& layer : layers)
            writeTexels(file, layer[level]);
    }
    return {};
}

} // namespace shaderpot
