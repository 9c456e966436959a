#pragma once

#include "core/assets/image/formats.h"

// What DDS, KTX and KTX2 have in common: GPU texel formats, and layers of mipmaps in them.
namespace shaderpot {

struct TexelFormat {
    enum class Kind { Masks, Words, Halves, Floats, R11G11B10, Rgb9E5, Bc1, Bc2, Bc3, Bc4, Bc5 };

    Kind kind;
    int bytes; ///< Of a texel, or of a block of 4x4.
    /// For Masks: the bits of red, green, blue and alpha in a little-endian number.
    std::array<quint32, 4> masks = {};

    bool isBlock() const { return kind >= Kind::Bc1; }
    qint64 rowBytes(int width, int alignment) const;
    qint64 imageBytes(QSize size, int rowAlignment = 1) const;
};

/// Who numbers the formats.
enum class FormatCode { Dxgi, OpenGl, Vulkan };

/// A format that we do not decode is refused by its name.
Result<TexelFormat> texelFormat(FormatCode system, quint32 code);
quint32 codeOf(QImage::Format format, FormatCode system);
tl::unexpected<Error> unsupportedFormat(const QString& name);

/// What a container's header says.
struct TextureShape {
    quint32 width = 0;
    quint32 height = 0;
    quint32 depth = 0;
    quint32 faces = 1;
    quint32 layers = 1;
    quint32 levels = 1;

    QSize sizeAt(int level) const { return mipmapSize({int(width), int(height)}, level); }
    /// In the file, for each level.
    qint64 imageCount() const { return qint64(faces) * layers; }
};

/// Checks the shape, puts 1 where the header may say 0, and makes an ImageFile with a place for each image to
/// read. An array of six squares counts as a cube; of other arrays, the first element is read.
Result<ImageFile> prepareTexture(TextureShape& shape, InputFile& file, const ImageRequest& request);

/// Gives the next `count` bytes, or returns false.
using ByteSource = std::function<bool(char* data, qint64 count)>;
Result<QImage> readTexels(const ByteSource& read, const TexelFormat& format, QSize size,
                          int rowAlignment = 1);
Result<QImage> readTexels(QIODevice& file, const TexelFormat& format, QSize size, int rowAlignment = 1);

/// Gives each layer one more level, in their order.
Result<> addLevel(ImageFile& texture, const std::function<Result<QImage>()>& readNext, bool isBottomUp,
                  const ImageRequest& request);

/// Little-endian 32-bit numbers. Empty if the file ends first.
std::vector<quint32> readNumbers(QIODevice& file, int count);
void writeNumbers(QIODevice& file, const std::vector<quint32>& numbers);
void writeTexels(QIODevice& file, const QImage& image);

} // namespace shaderpot
