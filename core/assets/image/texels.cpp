#include "core/assets/image/texels.h"

#include "core/assets/image/flip.h"
#include "core/assets/image/row_loops.h"

#include <QFloat16>
#include <QtEndian>
#include <bit>
#include <cmath>
#include <squish.h>

namespace shaderpot {

using enum TexelFormat::Kind;

namespace {

static_assert(std::endian::native == std::endian::little, "Texels are copied as they are in the file");

constexpr TexelFormat rgba8{Masks, 4, {0xff, 0xff00, 0xff0000, 0xff000000}};

/// A format that we decode, with its numbers in each FormatCode. Where there are several, we write the first.
struct KnownFormat {
    TexelFormat format;
    std::array<std::array<quint32, 4>, 3> codes;
};

constexpr KnownFormat knownFormats[] = {
    {rgba8, {{{29, 28, 27}, {0x8C43, 0x8058}, {43, 37, 51, 57}}}},
    {{Masks, 4, {0xff0000, 0xff00, 0xff, 0xff000000}}, {{{87, 90, 91}, {0x93A1}, {44, 50}}}},
    {{Masks, 4, {0xff0000, 0xff00, 0xff}}, {{{88, 92, 93}, {}, {}}}},
    {{Masks, 3, {0xff, 0xff00, 0xff0000}}, {{{}, {0x8051, 0x8C41}, {23, 29}}}},
    {{Masks, 3, {0xff0000, 0xff00, 0xff}}, {{{}, {}, {30, 36}}}},
    {{Masks, 2, {0xff, 0xff00}}, {{{49}, {0x822B}, {16, 22}}}},
    {{Masks, 1, {0xff, 0xff, 0xff}}, {{{61}, {0x8229, 0x8040}, {9, 15}}}},
    {{Masks, 2, {0xf800, 0x7e0, 0x1f}}, {{{85}, {0x8D62}, {4}}}},
    {{Masks, 4, {0x3ff, 0xffc00, 0x3ff00000, 0xc0000000}}, {{{24}, {0x8059}, {64}}}},
    {{Words, 8}, {{{11}, {0x805B}, {91}}}},
    {{Words, 6}, {{{}, {0x8054}, {84}}}},
    {{Words, 2}, {{{56}, {0x822A}, {70}}}},
    {{Halves, 8}, {{{10}, {0x881A}, {97}}}},
    {{Halves, 6}, {{{}, {0x881B}, {90}}}},
    {{Halves, 4}, {{{34}, {0x822F}, {83}}}},
    {{Halves, 2}, {{{54}, {0x822D}, {76}}}},
    {{Floats, 16}, {{{2}, {0x8814}, {109}}}},
    {{Floats, 12}, {{{6}, {0x8815}, {106}}}},
    {{Floats, 8}, {{{16}, {0x8230}, {103}}}},
    {{Floats, 4}, {{{41}, {0x822E}, {100}}}},
    {{R11G11B10, 4}, {{{26}, {0x8C3A}, {122}}}},
    {{Rgb9E5, 4}, {{{67}, {0x8C3D}, {123}}}},
    {{Bc1, 8}, {{{70, 71, 72}, {0x83F0, 0x83F1, 0x8C4C, 0x8C4D}, {131, 132, 133, 134}}}},
    {{Bc2, 16}, {{{73, 74, 75}, {0x83F2, 0x8C4E}, {135, 136}}}},
    {{Bc3, 16}, {{{76, 77, 78}, {0x83F3, 0x8C4F}, {137, 138}}}},
    {{Bc4, 8}, {{{79, 80}, {0x8DBB}, {139}}}},
    {{Bc5, 16}, {{{82, 83}, {0x8DBD}, {141}}}},
};

struct RefusedFormat {
    const char* name;
    std::array<std::pair<quint32, quint32>, 3> ranges;
};

constexpr RefusedFormat refusedFormats[] = {
    {"signed BC4", {{{81, 81}, {0x8DBC, 0x8DBC}, {140, 140}}}},
    {"signed BC5", {{{84, 84}, {0x8DBE, 0x8DBE}, {142, 142}}}},
    {"BC6H", {{{94, 96}, {0x8E8E, 0x8E8F}, {143, 144}}}},
    {"BC7", {{{97, 99}, {0x8E8C, 0x8E8D}, {145, 146}}}},
    {"ETC1", {{{}, {0x8D64, 0x8D64}, {}}}},
    {"ETC2", {{{}, {0x9274, 0x9279}, {147, 152}}}},
    {"EAC", {{{}, {0x9270, 0x9273}, {153, 156}}}},
    {"ASTC", {{{133, 187}, {0x93B0, 0x93DD}, {157, 184}}}},
    {"PVRTC2", {{{}, {0x9137, 0x9138}, {}}}},
    {"HDR ASTC", {{{}, {}, {1000066000, 1000066013}}}},
    {"PVRTC", {{{}, {0x8C00, 0x8C03}, {1000054000, 1000054007}}}},
};

QImage::Format decodedFormat(const TexelFormat& format)
{
    switch (format.kind) {
    case Words: return wordFormat;
    case Floats: return floatFormat;
    case Halves:
    case R11G11B10:
    case Rgb9E5: return halfFormat;
    default: return byteFormat;
    }
}

void decodeMasks(const char* texels, const TexelFormat& format, int count, uchar* pixels)
{
    const auto& masks = format.masks;
    if (format.bytes == 3 && masks == std::array<quint32, 4>{0xff0000, 0xff00, 0xff, 0})
        return widenBgr(reinterpret_cast<const uchar*>(texels), count, pixels);
    const bool isPlain =
        masks[1] == 0xff00 && (masks[0] | masks[2]) == 0xff00ff && (masks[0] == 0xff || masks[2] == 0xff);
    if (isPlain && format.bytes >= 3 && (masks[3] == 0 || (masks[3] == 0xff000000 && format.bytes == 4))) {
        const int red = masks[0] == 0xff ? 0 : 2;
        for (int x = 0; x < count; ++x, texels += format.bytes) {
            const std::array<char, 4> pixel{texels[red], texels[1], texels[2 - red],
                                            masks[3] ? texels[3] : '\xff'};
            std::memcpy(pixels + 4 * x, pixel.data(), 4);
        }
        return;
    }
    for (int c = 0; c < 4; ++c) {
        const int shift = masks[c] ? std::countr_zero(masks[c]) : 0;
        const quint64 full = masks[c] >> shift;
        for (int x = 0; x < count; ++x) {
            quint32 texel = 0;
            std::memcpy(&texel, texels + x * format.bytes, format.bytes);
            pixels[4 * x + c] = full     ? (((texel & masks[c]) >> shift) * quint64(255) + full / 2) / full
                                : c == 3 ? 255
                                         : 0;
        }
    }
}

/// Expands texels to RGBA. A single channel becomes grey; otherwise missing colours are 0. Missing alpha is
/// `one`.
template <typename Channel>
void decodeChannels(const char* texels, int bytes, int count, uchar* pixels, Channel one)
{
    for (int x = 0; x < count; ++x) {
        std::array<Channel, 4> pixel{0, 0, 0, one};
        std::memcpy(pixel.data(), texels + x * bytes, bytes);
        if (bytes == sizeof(Channel))
            pixel[1] = pixel[2] = pixel[0];
        std::memcpy(pixels + x * sizeof(pixel), pixel.data(), sizeof(pixel));
    }
}

constexpr quint16 halfOne = 0x3c00;

void decodePacked(const char* texels, TexelFormat::Kind kind, int count, uchar* pixels)
{
    for (int x = 0; x < count; ++x) {
        const auto bits = qFromLittleEndian<quint32>(texels + 4 * x);
        // The floats of R11G11B10 are halves without the sign and the lowest bits of the mantissa, so shifts
        // convert them.
        std::array<quint16, 4> pixel{quint16((bits & 0x7ff) << 4), quint16((bits >> 11 & 0x7ff) << 4),
                                     quint16(bits >> 22 << 5), halfOne};
        for (int c = 0; kind == Rgb9E5 && c < 3; ++c)
            pixel[c] = std::bit_cast<quint16>(
                qfloat16(std::ldexp(float(bits >> 9 * c & 0x1ff), int(bits >> 27) - 24)));
        std::memcpy(pixels + x * sizeof(pixel), pixel.data(), sizeof(pixel));
    }
}

using Block = std::array<uchar, 64>;

/// Decodes one 4x4 block. Debian's libsquish cannot decode BC4 or BC5, but each of their channels is stored
/// like the alpha of BC3, so it is decoded as that.
Block decodeBlock(const char* bytes, TexelFormat::Kind kind)
{
    Block block{};
    if (kind <= Bc3) {
        squish::Decompress(block.data(), bytes,
                           kind == Bc1   ? squish::kDxt1
                           : kind == Bc2 ? squish::kDxt3
                                         : squish::kDxt5);
        return block;
    }
    for (int c = 0; c < (kind == Bc4 ? 3 : 2); ++c) {
        std::array<char, 16> asBc3{};
        std::memcpy(asBc3.data(), bytes + (kind == Bc5 ? 8 * c : 0), 8);
        const Block alpha = decodeBlock(asBc3.data(), Bc3);
        for (int i = 0; i < 64; i += 4) {
            block[i + c] = alpha[i + 3];
            block[i + 3] = 255;
        }
    }
    return block;
}

void decodeRow(const char* data, const TexelFormat& format, QImage& image, int y)
{
    const int width = image.width();
    uchar* pixels = rowOf(image, y);
    switch (format.kind) {
    case Masks: return decodeMasks(data, format, width, pixels);
    case Words: return decodeChannels<quint16>(data, format.bytes, width, pixels, 0xffff);
    case Halves: return decodeChannels<quint16>(data, format.bytes, width, pixels, halfOne);
    case Floats: return decodeChannels<float>(data, format.bytes, width, pixels, 1);
    case R11G11B10:
    case Rgb9E5: return decodePacked(data, format.kind, width, pixels);
    default:
        for (int x = 0; x < width; x += 4, data += format.bytes) {
            const Block block = decodeBlock(data, format.kind);
            for (int line = 0; line < std::min(4, image.height() - y); ++line)
                std::copy_n(&block[16 * line], 4 * std::min(4, width - x), rowOf(image, y + line) + 4 * x);
        }
    }
}

} // namespace

qint64 TexelFormat::rowBytes(int width, int alignment) const
{
    return (qint64(isBlock() ? (width + 3) / 4 : width) * bytes + alignment - 1) / alignment * alignment;
}

qint64 TexelFormat::imageBytes(QSize size, int rowAlignment) const
{
    return rowBytes(size.width(), rowAlignment) * (isBlock() ? (size.height() + 3) / 4 : size.height());
}

tl::unexpected<Error> unsupportedFormat(const QString& name)
{
    return fail(
        QObject::tr(
            "the texels are in %1, which Shaderpot does not decode; save the file uncompressed, or as "
            "BC1 to BC5")
            .arg(name));
}

Result<TexelFormat> texelFormat(FormatCode system, quint32 code)
{
    for (const auto& [format, codes] : knownFormats) {
        if (code != 0 && std::ranges::count(codes[int(system)], code) > 0)
            return format;
    }
    for (const auto& [name, ranges] : refusedFormats) {
        if (code != 0 && code >= ranges[int(system)].first && code <= ranges[int(system)].second)
            return unsupportedFormat(name);
    }
    constexpr const char* systems[] = {"DXGI format ", "OpenGL format 0x", "Vulkan format "};
    return unsupportedFormat(systems[int(system)] +
                             QString::number(code, system == FormatCode::OpenGl ? 16 : 10));
}

quint32 codeOf(QImage::Format format, FormatCode system)
{
    // In knownFormats, the first entry of each kind is the one with all four channels.
    return std::find_if(std::begin(knownFormats), std::end(knownFormats),
                        [&](const KnownFormat& known) { return decodedFormat(known.format) == format; })
        ->codes[int(system)][0];
}

Result<ImageFile> prepareTexture(TextureShape& shape, InputFile& file, const ImageRequest& request)
{
    for (quint32* count : {&shape.height, &shape.faces, &shape.layers, &shape.levels})
        *count = std::max(*count, 1u);
    if (shape.depth > 1)
        return fail(QObject::tr("this is a 3D texture; use a flat one, or a cubemap"));
    const bool isSquare = shape.width == shape.height;
    const bool isCube = shape.faces == 6 || (shape.layers == 6 && isSquare);
    if (isCube && !request.takesCubes)
        return fail(QObject::tr("this is a whole cubemap, where one picture is needed"));
    if (const Result<> fits =
            checkImageSize(shape.width, shape.height, isCube ? ImageRequest{request.checkFace} : request);
        !fits)
        return fail(fits.error());
    if ((shape.faces != 1 && (shape.faces != 6 || !isSquare)) || shape.layers > 4096 ||
        shape.levels > quint32(mipmapCount(shape.sizeAt(0))))
        return fail(
            QObject::tr("the header is damaged: it claims %1 faces of %2x%3, in %4 layers and %5 levels")
                .arg(shape.faces)
                .arg(shape.width)
                .arg(shape.height)
                .arg(shape.layers)
                .arg(shape.levels));
    ImageFile texture{std::vector<Mipmaps>(isCube ? 6 : 1)};
    if (shape.imageCount() > qint64(texture.layers.size()))
        file.task().note(QObject::tr("this is an array of %1; the first is used").arg(shape.layers),
                         file.fileName());
    return texture;
}

Result<QImage> readTexels(const ByteSource& read, const TexelFormat& format, QSize size, int rowAlignment)
{
    if (const Result<> fits = checkImageBytes(size, decodedFormat(format)); !fits)
        return fail(fits.error());
    constexpr int bandRows = 16;
    const int step = format.isBlock() ? 4 : 1;
    const qint64 rowBytes = format.rowBytes(size.width(), rowAlignment);
    std::vector<char> band(bandRows / step * rowBytes);
    Result<QImage> image = allocateImage(size, decodedFormat(format));
    for (int y = 0; image && y < size.height(); y += step) {
        const QSize rest(size.width(), std::min(bandRows, size.height() - y));
        if (y % bandRows == 0 && !read(band.data(), format.imageBytes(rest, rowAlignment)))
            return fail(QObject::tr("the texels are damaged or cut off; save or download the file again"));
        decodeRow(&band[y % bandRows / step * rowBytes], format, *image, y);
    }
    return image;
}

Result<QImage> readTexels(QIODevice& file, const TexelFormat& format, QSize size, int rowAlignment)
{
    return readTexels([&](char* data, qint64 count) { return file.read(data, count) == count; }, format, size,
                      rowAlignment);
}

Result<> addLevel(ImageFile& texture, const std::function<Result<QImage>()>& readNext, bool isBottomUp,
                  const ImageRequest& request)
{
    for (Mipmaps& layer : texture.layers) {
        Result<QImage> image = readNext();
        if (!image)
            return fail(image.error());
        if (texture.layers.size() == 6)
            addFaceLevel(layer, flipped(std::move(*image), false, isBottomUp), request);
        else
            layer.push_back(flipped(std::move(*image), false, isBottomUp));
    }
    return {};
}

std::vector<quint32> readNumbers(QIODevice& file, int count)
{
    std::vector<quint32> numbers(count);
    if (file.read(reinterpret_cast<char*>(numbers.data()), 4 * count) != 4 * count)
        numbers.clear();
    return numbers;
}

void writeNumbers(QIODevice& file, const std::vector<quint32>& numbers)
{
    file.write(reinterpret_cast<const char*>(numbers.data()), 4 * qint64(numbers.size()));
}

void writeTexels(QIODevice& file, const QImage& image)
{
    file.write(reinterpret_cast<const char*>(image.constBits()), image.sizeInBytes());
}

} // namespace shaderpot
