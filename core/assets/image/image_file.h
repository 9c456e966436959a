#pragma once

#include "core/assets/image/mipmaps.h"
#include "core/base/task.h"

#include <optional>
#include <span>

namespace shaderpot {

constexpr int maxImageSide = 32768;
constexpr qint64 maxImagePixels = qint64(16384) * 16384;
constexpr qint64 maxImageBytes = qint64(2) << 30; ///< The limit on the decoded pixels.
constexpr int maxFaceSide = 8192;

Result<> checkFaceSize(QSize size);

/// The decoded contents of an image file, in one of the four formats of pixels.h, with the top row first.
struct ImageFile {
    /// One layer for a flat picture, or six for a cubemap's faces. Each has the mip levels that the file
    /// stores.
    std::vector<Mipmaps> layers;
    /// An OpenEXR file's `envmap` attribute.
    enum class Envmap { None, LatLong, Cube } envmap = Envmap::None;
};

/// Options for reading an image file.
struct ImageRequest {
    /// Called with the size of a flat picture before memory is allocated for it. If it returns an error,
    /// reading stops.
    std::function<Result<>(QSize)> checkShape;
    /// Keeps 32-bit floats as they are. Without this, they are converted to halves if all values fit.
    bool keepsFloats = false;
    /// If false, a file that holds a whole cubemap is an error.
    bool takesCubes = true;
    /// Ignores a fourth channel that the file does not mark as transparency, rather than using it as alpha.
    bool dropsExtraChannel = false;
    /// Cube faces that would take over 256 MB each are scaled down to this side as they are read.
    int heavyFaceSide = maxFaceSide;
    /// Like `checkShape`, for the face size of a file that holds a cubemap.
    std::function<Result<>(QSize)> checkFace = checkFaceSize;
};

/// Appends the next mip level to a cubemap's face. A very large level is first scaled down to the request's
/// `heavyFaceSide`.
void addFaceLevel(Mipmaps& face, QImage level, const ImageRequest& request);

/// Detects the format from the file's contents, not from its name. A photograph is rotated as its EXIF data
/// says. Each byte that is read advances the task.
Result<ImageFile> readImageFile(const QString& path, Task& task, const ImageRequest& request = {});
/// Like readImageFile(), but refuses a cubemap.
Result<Mipmaps> readPicture(const QString& path, Task& task, ImageRequest request = {});
/// Fails if the header alone shows that the file cannot be read.
Result<> checkImageHeader(const QString& path);
/// Reads a picture's size from its header. Empty for a file that holds a cubemap, or that cannot be read.
std::optional<QSize> pictureSize(const QString& path);

/// A file format that we can write. The extension of the file's name selects it.
struct ImageFileType {
    const char* extension;
    /// The most precise pixel format that it can store.
    QImage::Format widest;
    bool holdsCubes; ///< Whether it can store a cubemap's six faces and their mip levels.
    Result<> (*write)(QIODevice& file, std::span<const Mipmaps> layers, const char* extension);

    /// The pixel format closest to `wanted` that it can store.
    QImage::Format formatFor(QImage::Format wanted) const;
};
/// Null if we write no format with the path's extension.
const ImageFileType* imageFileTypeOf(const QString& path);
/// Fails if the name's extension is not one that we write.
Result<> checkImageExtension(const QString& path);
Result<> saveImage(const QImage& image, const QString& path);
/// The same as the output of `task`. If that is cancelled in time, no file is written.
Result<> saveImage(const QImage& image, const QString& path, Task& task);

/// The extensions of the files that we can read, in lower case and without the dot.
QStringList imageExtensions();
bool hasImageExtension(const QString& path);

} // namespace shaderpot
