#include "core/assets/image/image_file.h"

#include "core/assets/image/formats.h"
#include "core/assets/image/memory.h"
#include "core/assets/image/resize.h"
#include "core/base/git_lfs.h"

#include <QFileInfo>
#include <QImageReader>

namespace shaderpot {

namespace {

constexpr ImageFileType fileTypes[] = {
    {"png", wordFormat, false, writeWithQt},  {"jpg", byteFormat, false, writeWithQt},
    {"jpeg", byteFormat, false, writeWithQt}, {"bmp", byteFormat, false, writeWithQt},
    {"tif", wordFormat, false, writeWithQt},  {"tiff", wordFormat, false, writeWithQt},
    {"webp", byteFormat, false, writeWithQt}, {"tga", byteFormat, false, writeTga},
    {"exr", floatFormat, false, writeExr},    {"hdr", floatFormat, false, writeRadiance},
    {"dds", floatFormat, true, writeDds},     {"ktx", floatFormat, true, writeKtx},
    {"ktx2", floatFormat, true, writeKtx2}};

Result<ImageFile> decode(InputFile& file, const ImageRequest& request)
{
    const std::pair<const char*, decltype(&readDds)> signatures[] = {
        {"DDS ", readDds},    {"\xABKTX 11", readKtx}, {"\xABKTX 20", readKtx2},
        {"v/1\x01", readExr}, {"8BPS", readPsd},       {"#?", readRadiance}};
    for (const auto& [signature, read] : signatures) {
        if (file.peek(8).startsWith(signature))
            return read(file, request);
    }
    QImageReader reader(&file);
    reader.setDecideFormatFromContent(true);
    const QByteArray format = reader.format();
    file.seek(0);
    // Qt's answer is trusted only for these formats. Its readers of formats that have no signature also claim
    // files that are not theirs.
    const bool isQts =
        QByteArrayList{"png", "jpeg", "bmp", "tiff", "webp", "gif", "ppm", "pgm"}.contains(format);
    return isQts ? readWithQt(file, format, request) : readWithStb(file, request);
}

QString extensionOf(const QString& path)
{
    return QFileInfo(path).suffix().toLower();
}

} // namespace

Result<> checkFaceSize(QSize size)
{
    if (std::max(size.width(), size.height()) <= maxFaceSide)
        return {};
    return fail(QObject::tr("a face is %1x%2, and the limit is %3 a side; scale it down")
                    .arg(size.width())
                    .arg(size.height())
                    .arg(maxFaceSide));
}

Result<> checkImageSize(qint64 width, qint64 height, const ImageRequest& request)
{
    if (width < 1 || height < 1)
        return fail(QObject::tr("this image is damaged: it has no size"));
    if (std::max(width, height) > maxImageSide || width * height > maxImagePixels) {
        return fail(
            QObject::tr("the image is %1x%2, and the limit is %3 a side and %4 million pixels; scale it down")
                .arg(width)
                .arg(height)
                .arg(maxImageSide)
                .arg(maxImagePixels / 1'000'000));
    }
    return request.checkShape ? request.checkShape({int(width), int(height)}) : Result<>();
}

Result<> checkImageBytes(QSize size, QImage::Format format)
{
    const qint64 bytes =
        qint64(size.width()) * size.height() * QImage::toPixelFormat(format).bitsPerPixel() / 8;
    if (bytes <= maxImageBytes)
        return {};
    return fail(QObject::tr("the image takes %1 MB once it is decoded, and the limit is %2 MB; scale it down")
                    .arg((bytes >> 20) + 1)
                    .arg(maxImageBytes >> 20));
}

Result<> checkBlockBytes(double bytes)
{
    constexpr int maxMegabytes = 256;
    if (bytes <= maxMegabytes << 20)
        return {};
    return fail(QObject::tr("the image is stored in blocks past the limit of %1 MB; save it with smaller "
                            "tiles or fewer channels")
                    .arg(maxMegabytes));
}

bool takesExtraChannelAsAlpha(const InputFile& file, const ImageRequest& request)
{
    if (request.dropsExtraChannel)
        file.task().note(QObject::tr("its fourth channel is not marked as transparency, so it is left out"),
                         file.fileName());
    return !request.dropsExtraChannel;
}

void addFaceLevel(Mipmaps& face, QImage level, const ImageRequest& request)
{
    const bool isHeavy = level.sizeInBytes() > 256 << 20;
    while (isHeavy && level.width() > request.heavyFaceSide)
        level = resizedInLight(level, mipmapSize(level.size(), 1));
    // When the file reaches a level of the size that was made above by scaling down, the file's own level
    // replaces ours.
    if (!face.empty() && level.width() >= face.back().width())
        face.pop_back();
    face.push_back(std::move(level));
}

tl::unexpected<Error> damaged(const QString& format)
{
    return fail(QObject::tr("this %1 file is damaged or cut off; save or download it again").arg(format));
}

Result<ImageFile> readImageFile(const QString& path, Task& task, const ImageRequest& request)
{
    InputFile file(path, task);
    Result<ImageFile> read =
        checkNotLfsPointer(path).and_then([&] { return file.openToRead(); }).and_then([&] {
            return catchingOutOfMemory([&] { return decode(file, request); });
        });
    if (!read || task.isCancelled())
        return failIn(path, (task.isCancelled() ? task.goOn().error() : read.error()).message);
    qint64 repaired = 0;
    for (Mipmaps& layer : read->layers) {
        for (QImage& level : layer)
            repaired += repairNonFinite(level);
    }
    if (repaired > 0)
        task.note(QObject::tr("NaN or infinite pixels were repaired from their neighbours: %1").arg(repaired),
                  path);
    return read;
}

Result<Mipmaps> readPicture(const QString& path, Task& task, ImageRequest request)
{
    request.takesCubes = false;
    return readImageFile(path, task, request).map([](ImageFile file) { return std::move(file.layers[0]); });
}

Result<> checkImageHeader(const QString& path)
{
    Task task;
    bool isPastHeader = false;
    const auto stop = [&](QSize) -> Result<> {
        isPastHeader = true;
        return fail(QString());
    };
    const Result<ImageFile> read = readImageFile(path, task, {.checkShape = stop, .checkFace = stop});
    return read || isPastHeader ? Result<>() : fail(read.error());
}

std::optional<QSize> pictureSize(const QString& path)
{
    std::optional<QSize> found;
    Task task;
    const auto keepSize = [&](QSize size) -> Result<> {
        found = size;
        return fail(QString()); // Stops the reader: only the header was needed.
    };
    std::ignore = readImageFile(path, task, {.checkShape = keepSize, .takesCubes = false});
    return found;
}

QImage::Format ImageFileType::formatFor(QImage::Format wanted) const
{
    if (!isHdr(widest))
        return wanted == wordFormat ? widest : byteFormat;
    return holdsCubes || isHdr(wanted) ? wanted : halfFormat;
}

const ImageFileType* imageFileTypeOf(const QString& path)
{
    const auto* found = std::find_if(std::begin(fileTypes), std::end(fileTypes),
                                     [&](const auto& type) { return extensionOf(path) == type.extension; });
    return found == std::end(fileTypes) ? nullptr : found;
}

Result<> checkImageExtension(const QString& path)
{
    if (imageFileTypeOf(path))
        return {};
    return failIn(path,
                  QObject::tr("end the picture's name in .png, .jpg, .tga, .bmp, .tif, .webp, .exr, .hdr, "
                              ".dds, .ktx or .ktx2"));
}

Result<> saveImage(const QImage& image, const QString& path)
{
    Task task;
    return saveImage(image, path, task);
}

Result<> saveImage(const QImage& image, const QString& path, Task& task)
{
    const ImageFileType* type = imageFileTypeOf(path);
    if (!type)
        return checkImageExtension(path);
    const Mipmaps levels{type->write == writeWithQt
                             ? image
                             : converted(image.convertToFormat(byteFormat), type->formatFor(byteFormat))};
    OutputFiles files(task);
    return files.add(path,
                     [&](QIODevice& file) {
                         return type->write(file, {&levels, 1}, type->extension);
                     })
        .and_then([&] { return files.commit(); });
}

QStringList imageExtensions()
{
    QStringList extensions;
    for (const ImageFileType& type : fileTypes)
        extensions << type.extension;
    return extensions << "gif"
                      << "psd";
}

bool hasImageExtension(const QString& path)
{
    return imageExtensions().contains(extensionOf(path));
}

} // namespace shaderpot
