#include "core/assets/image/texels.h"

#include <QtEndian>

namespace shaderpot {

namespace {

/// The header's fields, as indices into its 32-bit words. The signature is the first word.
enum Field {
    Signature,
    Size,
    Flags,
    Height,
    Width,
    Pitch,
    Depth,
    Levels,
    FormatSize = 19,
    FormatFlags,
    FourCc,
    Bits,
    RedMask,
    AlphaMask = 26,
    Caps,
    Caps2,
    FieldCount = 32
};
enum Dx10Field { DxgiFormat, Dimension, MiscFlags, ArraySize, Dx10FieldCount = 5 };
enum FormatFlag : quint32 { HasAlpha = 1, OnlyAlpha = 2, HasFourCc = 4, Rgb = 0x40, Luminance = 0x20000 };
enum Caps2Flag : quint32 { Cube = 0x200, AllFaces = 0xfc00, Volume = 0x200000 };

constexpr quint32 fourCc(const char* name)
{
    return name[0] | name[1] << 8 | name[2] << 16 | name[3] << 24;
}

/// Maps the format codes of Direct3D 9, which the legacy header uses, to those of DXGI.
constexpr std::pair<quint32, quint32> oldCodes[] = {{fourCc("DXT1"), 71},
                                                    {fourCc("DXT2"), 74},
                                                    {fourCc("DXT3"), 74},
                                                    {fourCc("DXT4"), 77},
                                                    {fourCc("DXT5"), 77},
                                                    {fourCc("ATI1"), 80},
                                                    {fourCc("BC4U"), 80},
                                                    {fourCc("BC4S"), 81},
                                                    {fourCc("ATI2"), 83},
                                                    {fourCc("BC5U"), 83},
                                                    {fourCc("BC5S"), 84},
                                                    {36, 11},
                                                    {111, 54},
                                                    {112, 34},
                                                    {113, 10},
                                                    {114, 41},
                                                    {115, 16},
                                                    {116, 2}};

Result<TexelFormat> oldFormat(const std::vector<quint32>& header)
{
    const quint32 flags = header[FormatFlags];
    if (flags & HasFourCc) {
        for (const auto& [old, dxgi] : oldCodes) {
            if (old == header[FourCc])
                return texelFormat(FormatCode::Dxgi, dxgi);
        }
        return unsupportedFormat(header[FourCc] < 256
                                     ? QString("Direct3D format %1").arg(header[FourCc])
                                     : QByteArray(reinterpret_cast<const char*>(&header[FourCc]), 4)
                                           .trimmed()
                                           .toPercentEncoding());
    }
    const quint32 bits = header[Bits];
    if (!(flags & (Rgb | Luminance | OnlyAlpha)) || bits % 8 != 0 || bits < 8 || bits > 32)
        return unsupportedFormat(QObject::tr("a format of %1 bits that is not RGB").arg(bits));
    TexelFormat format{TexelFormat::Kind::Masks, int(bits / 8)};
    for (int c = 0; c < 3; ++c)
        format.masks[c] = header[RedMask + (flags & Luminance ? 0 : c)];
    format.masks[3] = flags & (HasAlpha | OnlyAlpha) ? header[AlphaMask] : 0;
    return format;
}

Result<> checkAllFaces(quint32 caps2)
{
    QStringList missing;
    for (int face = 0; face < 6; ++face) {
        if (!(caps2 & 0x400u << face))
            missing << QString("+-"[face % 2]) + "XYZ"[face / 2];
    }
    return missing.isEmpty() ? Result<>()
                             : fail(QObject::tr("this cubemap has no face for %1").arg(missing.join(", ")));
}

/// Writes 8-bit pixels in BGRA order, which is the order that every DDS reader supports.
void writeSwapped(QIODevice& file, const QImage& image)
{
    constexpr int bandRows = 16;
    for (int y = 0; y < image.height(); y += bandRows) {
        const QImage band(image.constScanLine(y), image.width(), std::min(bandRows, image.height() - y),
                          byteFormat);
        writeTexels(file, band.convertToFormat(QImage::Format_ARGB32));
    }
}

} // namespace

Result<ImageFile> readDds(InputFile& file, const ImageRequest& request)
{
    const std::vector<quint32> header = readNumbers(file, FieldCount);
    if (header.empty() || header[Size] != 124)
        return damaged("DDS");
    const bool isDx10 = header[FormatFlags] & HasFourCc && header[FourCc] == fourCc("DX10");
    const std::vector<quint32> dx10 =
        isDx10 ? readNumbers(file, Dx10FieldCount) : std::vector<quint32>(Dx10FieldCount);
    if (dx10.empty())
        return damaged("DDS");
    const Result<TexelFormat> format =
        isDx10 ? texelFormat(FormatCode::Dxgi, dx10[DxgiFormat]) : oldFormat(header);
    if (!format)
        return fail(format.error());
    if (const Result<> whole = checkAllFaces(header[Caps2]); !isDx10 && header[Caps2] & Cube && !whole)
        return fail(whole.error());

    const bool isCube = header[Caps2] & Cube || dx10[MiscFlags] & 4;
    const bool isVolume = header[Caps2] & Volume || dx10[Dimension] == 4;
    TextureShape shape{header[Width],    header[Height],  isVolume ? header[Depth] : 0,
                       isCube ? 6u : 1u, dx10[ArraySize], header[Levels]};
    if (isCube && shape.layers == 6) // Some writers count the faces here.
        shape.layers = 1;
    Result<ImageFile> texture = prepareTexture(shape, file, request);
    if (!texture)
        return texture;
    qint64 layerBytes = 0;
    for (int level = 0; level < int(shape.levels); ++level)
        layerBytes += format->imageBytes(shape.sizeAt(level));
    if (file.size() - file.pos() < layerBytes * shape.imageCount())
        return damaged("DDS");
    for (Mipmaps& layer : texture->layers) {
        for (int level = 0; level < int(shape.levels); ++level) {
            Result<QImage> image = readTexels(file, *format, shape.sizeAt(level));
            if (!image)
                return fail(image.error());
            if (texture->layers.size() == 6)
                addFaceLevel(layer, std::move(*image), request);
            else
                layer.push_back(std::move(*image));
        }
    }
    return texture;
}

/// Writes the legacy header, without the DX10 extension: it can describe all of our formats, and more
/// programs read it.
Result<> writeDds(QIODevice& file, std::span<const Mipmaps> layers, const char*)
{
    const QImage& top = layers[0][0];
    const bool hasMipmaps = layers[0].size() > 1;
    std::vector<quint32> header(FieldCount);
    header[Signature] = fourCc("DDS ");
    header[Size] = 124;
    header[Flags] = 0x100f | (hasMipmaps ? 0x20000 : 0); // Caps, size, pitch and format are set.
    header[Height] = top.height();
    header[Width] = top.width();
    header[Pitch] = top.bytesPerLine();
    header[Levels] = layers[0].size();
    header[FormatSize] = 32;
    header[Caps] = 0x1000 | (hasMipmaps ? 0x400008 : 0) | (layers.size() == 6 ? 8 : 0);
    header[Caps2] = layers.size() == 6 ? Cube | AllFaces : 0;
    if (top.format() == byteFormat) {
        header[FormatFlags] = Rgb | HasAlpha;
        std::ranges::copy(std::array<quint32, 5>{32, 0xff0000, 0xff00, 0xff, 0xff000000}, &header[Bits]);
    }
    for (const auto& [old, dxgi] : oldCodes) {
        if (dxgi == codeOf(top.format(), FormatCode::Dxgi)) {
            header[FormatFlags] = HasFourCc;
            header[FourCc] = old;
        }
    }
    writeNumbers(file, header);
    for (const Mipmaps& layer : layers) {
        for (const QImage& level : layer)
            (top.format() == byteFormat ? writeSwapped : writeTexels)(file, level);
    }
    return {};
}

} // namespace shaderpot
