#pragma once

#include "core/assets/image/mipmaps.h"
#include "core/base/task.h"

#include <optional>
#include <span>

namespace shaderpot {

constexpr int maxImageSide = 32768;
constexpr qint64 maxImagePixels = qint64(16384) * 16384;
constexpr qint64 maxImageBytes = qint64(2) << 30; ///< Once it is decoded.
constexpr int maxFaceSide = 8192;

Result<> checkFaceSize(QSize size);

/// What a file holds, in one of the formats of pixels.h, with the top row first.
struct ImageFile {
    /// One picture, or a cube's six faces; with the mipmaps that the file has.
    std::vector<Mipmaps> layers;
    /// An OpenEXR file's `envmap` attribute.
    enum class Envmap { None, LatLong, Cube } envmap = Envmap::None;
};

struct ImageRequest {
    /// Hears the size of a single picture before memory is set aside for it, and may refuse it.
    std::function<Result<>(QSize)> checkShape;
    /// Otherwise, floats become halves if they all fit.
    bool keepsFloats = false;
    bool takesCubes = true;
    /// A fourth channel that the file does not call transparency is left out, rather than taken as alpha.
    bool dropsExtraChannel = false;
    /// Cube faces that would take over 256 MB each are scaled down to this side as they are read.
    int heavyFaceSide = maxFaceSide;
    /// As `checkShape`, for the faces in a container of cubes.
    std::function<Result<>(QSize)> checkFace = checkFaceSize;
};

/// Adds the next level of a cube's face, as far as the request's `heavyFaceSide` allows.
void addFaceLevel(Mipmaps& face, QImage level, const ImageRequest& request);

/// The format is told from the contents, not the name. A photograph is turned as its EXIF data says. Each
/// byte that is read advances the task.
Result<ImageFile> readImageFile(const QString& path, Task& task, const ImageRequest& request = {});
/// A file of one picture.
Result<Mipmaps> readPicture(const QString& path, Task& task, ImageRequest request = {});
/// Fails if the header alone shows that the file cannot be read.
Result<> checkImageHeader(const QString& path);
/// From the header. Empty for a container of cubes, and for what cannot be read.
std::optional<QSize> pictureSize(const QString& path);

/// A kind of file that we write, which the name's extension picks.
struct ImageFileType {
    const char* extension;
    QImage::Format widest;
    bool holdsCubes; ///< With their mipmaps.
    Result<> (*write)(QIODevice& file, std::span<const Mipmaps> layers, const char* extension);

    /// The nearest that it holds to `wanted`.
    QImage::Format formatFor(QImage::Format wanted) const;
};
/// Null if there is none.
const ImageFileType* imageFileTypeOf(const QString& path);
/// Fails if the name's extension is not one that we write.
Result<> checkImageExtension(const QString& path);
Result<> saveImage(const QImage& image, const QString& path);
/// The same as the output of `task`. If that is cancelled in time, no file is written.
Result<> saveImage(const QImage& image, const QString& path, Task& task);

/// Of the files that we read: in lower case, without the dot.
QStringList imageExtensions();
bool hasImageExtension(const QString& path);

} // namespace shaderpot
