#pragma once

#include "core/assets/image/image_file.h"
#include "core/assets/image/pixels.h"
#include "core/base/task_files.h"

// The readers and writers behind image_file.h. A reader is called once the first bytes have named its format,
// so whatever it cannot read is a broken file, or a variant that it names.
namespace shaderpot {

/// Our limits, and then the request's own check.
Result<> checkImageSize(qint64 width, qint64 height, const ImageRequest& request = {});
/// For pixels of more than eight bytes, this limit comes before that on their number.
Result<> checkImageBytes(QSize size, QImage::Format format);
/// For a tile, or a group of rows, that a library decodes at once.
Result<> checkBlockBytes(double bytes);
tl::unexpected<Error> damaged(const QString& format);

/// For a fourth channel that the file does not call transparency. The task gets a note if it is left out.
bool takesExtraChannelAsAlpha(const InputFile& file, const ImageRequest& request);

Result<ImageFile> readDds(InputFile& file, const ImageRequest& request);
Result<ImageFile> readKtx(InputFile& file, const ImageRequest& request);
Result<ImageFile> readKtx2(InputFile& file, const ImageRequest& request);
Result<ImageFile> readExr(InputFile& file, const ImageRequest& request);
Result<ImageFile> readRadiance(InputFile& file, const ImageRequest& request);
Result<ImageFile> readWithQt(InputFile& file, const QByteArray& format, const ImageRequest& request);
Result<ImageFile> readPsd(InputFile& file, const ImageRequest& request);
/// For TGA files, of which Qt reads few.
Result<ImageFile> readWithStb(InputFile& file, const ImageRequest& request);

// The pixels are in a format that the ImageFileType holds. The caller looks for the device's errors.
Result<> writeDds(QIODevice& file, std::span<const Mipmaps> layers, const char* extension);
Result<> writeKtx(QIODevice& file, std::span<const Mipmaps> layers, const char* extension);
Result<> writeKtx2(QIODevice& file, std::span<const Mipmaps> layers, const char* extension);
Result<> writeExr(QIODevice& file, std::span<const Mipmaps> layers, const char* extension);
Result<> writeRadiance(QIODevice& file, std::span<const Mipmaps> layers, const char* extension);
Result<> writeTga(QIODevice& file, std::span<const Mipmaps> layers, const char* extension);
Result<> writeWithQt(QIODevice& file, std::span<const Mipmaps> layers, const char* extension);

} // namespace shaderpot
