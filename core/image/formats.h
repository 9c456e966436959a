#pragma once

#include "core/base/task_files.h"
#include "core/image/image_file.h"
#include "core/image/pixels.h"

// The readers and writers behind image_file.h. A reader is called once the first bytes have named its format,
// so whatever it cannot read is a broken file, or a variant that it names.
namespace shaderpot {

/// Our limits, and then the request's own check.
Result<> checkImageSize(qint64 width, qint64 height, const ImageRequest& request = {});
tl::unexpected<Error> damaged(const QString& format);

Result<ImageFile> readDds(InputFile& file, const ImageRequest& request);
Result<ImageFile> readKtx(InputFile& file, const ImageRequest& request);
Result<ImageFile> readKtx2(InputFile& file, const ImageRequest& request);
Result<ImageFile> readExr(InputFile& file, const ImageRequest& request);
Result<ImageFile> readRadiance(InputFile& file, const ImageRequest& request);
Result<ImageFile> readWithQt(InputFile& file, const QByteArray& format, const ImageRequest& request);
/// TGA and Photoshop files: Qt reads few of the former and none of the latter.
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
