#pragma once

#include "core/assets/image/image_file.h"
#include "core/assets/image/pixels.h"
#include "core/base/task_files.h"

// The readers and writers of each file format, used by image_file.cpp. A reader is called only after the
// file's signature has identified the format. So when it fails, the file is either damaged or an unsupported
// variant, which the error names.
namespace shaderpot {

/// Checks the size against our limits, and then with the request's own `checkShape`.
Result<> checkImageSize(qint64 width, qint64 height, const ImageRequest& request = {});
/// Checks the decoded size against maxImageBytes. With more than eight bytes a pixel, an image reaches this
/// limit before the limit on the number of pixels.
Result<> checkImageBytes(QSize size, QImage::Format format);
/// Checks the size of a block, a tile or a group of rows, that a library would decode in one piece.
Result<> checkBlockBytes(double bytes);
/// The error for a damaged or truncated file of the named format.
tl::unexpected<Error> damaged(const QString& format);

/// Whether to use as alpha a fourth channel that the file does not mark as transparency. If not, the file's
/// task gets a note.
bool takesExtraChannelAsAlpha(const InputFile& file, const ImageRequest& request);

Result<ImageFile> readDds(InputFile& file, const ImageRequest& request);
Result<ImageFile> readKtx(InputFile& file, const ImageRequest& request);
Result<ImageFile> readKtx2(InputFile& file, const ImageRequest& request);
Result<ImageFile> readExr(InputFile& file, const ImageRequest& request);
Result<ImageFile> readRadiance(InputFile& file, const ImageRequest& request);
Result<ImageFile> readWithQt(InputFile& file, const QByteArray& format, const ImageRequest& request);
Result<ImageFile> readPsd(InputFile& file, const ImageRequest& request);
/// Reads TGA files with stb_image, since Qt reads only a few of their variants.
Result<ImageFile> readWithStb(InputFile& file, const ImageRequest& request);

// A writer gets pixels in a format that its ImageFileType supports. It need not check `file` for write
// errors, as the caller does that.
Result<> writeDds(QIODevice& file, std::span<const Mipmaps> layers, const char* extension);
Result<> writeKtx(QIODevice& file, std::span<const Mipmaps> layers, const char* extension);
Result<> writeKtx2(QIODevice& file, std::span<const Mipmaps> layers, const char* extension);
Result<> writeExr(QIODevice& file, std::span<const Mipmaps> layers, const char* extension);
Result<> writeRadiance(QIODevice& file, std::span<const Mipmaps> layers, const char* extension);
Result<> writeTga(QIODevice& file, std::span<const Mipmaps> layers, const char* extension);
Result<> writeWithQt(QIODevice& file, std::span<const Mipmaps> layers, const char* extension);

} // namespace shaderpot
