#pragma once

#include "core/assets/image/formats.h"

// What the containers DDS, KTX and KTX2 have in common: GPU texel formats, and images arranged in layers and
// mip levels.
namespace shaderpot {

struct TexelFormat {
    enum class Kind { Masks, Words, Halves, Floats, R11G11B10, Rgb9E5, Bc1, Bc2, Bc3, Bc4, Bc5 };

    Kind kind;
    int bytes; ///< The size of one texel or, in a compressed format, of one 4x4 block.
    /// For Masks: the bits of red, green, blue and alpha in a little-endian number.
    std::array<quint32, 4> masks = {};

    bool isBlock() const { return kind >= Kind::Bc1; }
    qint64 rowBytes(int width, int alignment) const;
    qint64 imageBytes(QSize size, int rowAlignment = 1) const;
};

/// The graphics API whose numbering of formats a file uses.
enum class FormatCode { Dxgi, OpenGl, Vulkan };

/// Looks up a format by its number. For one that we cannot decode, the error gives its name.
Result<TexelFormat> texelFormat(FormatCode system, quint32 code);
quint32 codeOf(QImage::Format format, FormatCode system);
tl::unexpected<Error> unsupportedFormat(const QString& name);

/// A texture's dimensions, as its container's header gives them.
struct TextureShape {
    quint32 width = 0;
    quint32 height = 0;
    quint32 depth = 0;
    quint32 faces = 1;
    quint32 layers = 1;
    quint32 levels = 1;

    QSize sizeAt(int level) const { return mipmapSize({int(width), int(height)}, level); }
    /// How many images the file stores for each mip level.
    qint64 imageCount() const { return qint64(faces) * layers; }
};

/// Validates the shape, replaces with 1 the counts that a header may give as 0, and returns an ImageFile with
/// an empty layer for each face to read. An array of six squares is taken as a cubemap. Of any other array,
/// only the first element is read.
Result<ImageFile> prepareTexture(TextureShape& shape, InputFile& file, const ImageRequest& request);

/// Gives the next `count` bytes, or returns false.
using ByteSource = std::function<bool(char* data, qint64 count)>;
Result<QImage> readTexels(const ByteSource& read, const TexelFormat& format, QSize size,
                          int rowAlignment = 1);
Result<QImage> readTexels(QIODevice& file, const TexelFormat& format, QSize size, int rowAlignment = 1);

/// Appends one mip level to each layer in turn, calling `readNext` for its image.
Result<> addLevel(ImageFile& texture, const std::function<Result<QImage>()>& readNext, bool isBottomUp,
                  const ImageRequest& request);

/// Reads `count` little-endian 32-bit numbers. Returns an empty list if the file ends first.
std::vector<quint32> readNumbers(QIODevice& file, int count);
void writeNumbers(QIODevice& file, const std::vector<quint32>& numbers);
void writeTexels(QIODevice& file, const QImage& image);

} // namespace shaderpot
