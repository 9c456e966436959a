#include "core/assets/cubemap/sky_source.h"

#include "core/assets/cubemap/assembly_file.h"
#include "core/assets/cubemap/face_fit.h"
#include "core/assets/image/image_file.h"
#include "core/base/file_io.h"

#include <QDir>
#include <QRegularExpression>

namespace shaderpot {

namespace {

QStringList imagesIn(const QString& folder)
{
    QStringList paths;
    for (const QFileInfo& file : QDir(folder).entryInfoList(QDir::Files, QDir::Name)) {
        if (hasImageExtension(file.fileName()))
            paths << file.filePath();
    }
    return paths;
}

int countOf(const std::vector<Reading>& readings)
{
    return readings.empty() ? 0 : 6 - int(std::ranges::count(readings[0].files, QString()));
}

/// Whether the names are the same apart from digits, as with a camera's IMG_0002 to IMG_0007.
bool differOnlyInNumbers(const QStringList& paths)
{
    static const QRegularExpression digits(R"(\d)");
    return std::ranges::all_of(paths, [&](const QString& path) {
        return QString(path).remove(digits) == QString(paths[0]).remove(digits);
    });
}

/// Whether a picture that is not square is nevertheless a face. It must belong to a nearly complete set,
/// which must not look like a numbered series of whole skies.
bool isOblongFace(const QString& path, const std::vector<Reading>& readings)
{
    const std::optional<QSize> size = countOf(readings) >= 5 ? pictureSize(path) : std::nullopt;
    if (!size)
        return false;
    const auto isWall = [](const QString& file) {
        return isHalfHeight(pictureSize(file).value_or(QSize(1, 1)));
    };
    const auto& files = readings[0].files;
    return !readings[0].isNumbered || !layoutOfShape(*size) ||
           (std::ranges::count_if(files, isWall) == 4 && std::ranges::any_of(files, couldBeFace));
}

Result<SkySource> fromFile(const QString& path, bool isWhole)
{
    if (const Result<> readable = checkReadable(path); !readable)
        return fail(readable.error());
    if (path.endsWith(".json", Qt::CaseInsensitive))
        return readAssemblyFile(path).map(
            [](const Assembly& assembly) { return SkySource{.stored = assembly}; });
    const QFileInfo file(path);
    const auto readings = isWhole
                              ? std::vector<Reading>()
                              : readFaceNames(imagesIn(file.path()), file.dir().filePath(file.fileName()));
    // A long name needs siblings to count as a face: "lit_from_left.png" alone may well be a sphere map,
    // whereas "px.png" is certainly a face.
    const bool isNamedAsFace = !readings || countOf(*readings) > (file.completeBaseName().size() > 4 ? 2 : 0);
    if (!isNamedAsFace || !(couldBeFace(path) || (readings && isOblongFace(path, *readings))))
        return SkySource{path};
    return readings.map([](const std::vector<Reading>& found) { return SkySource{.readings = found}; });
}

Result<SkySource> fromImages(const QStringList& images, const QString& place, bool isWhole)
{
    if (images.size() == 1)
        return fromFile(images[0], isWhole);
    const auto readings = readFaceNames(images);
    if (!readings)
        return fail(readings.error());
    const int named = countOf(*readings);
    if (images.size() == 6 && named < 6 && (named < 3 || differOnlyInNumbers(images))) {
        SkySource source{.readings = {{}}, .isNamed = false};
        std::ranges::copy(images, source.readings[0].files.begin());
        return source;
    }
    if (named > 0)
        return SkySource{.readings = *readings};
    return failIn(
        place, images.isEmpty()
                   ? QObject::tr("there are no images here; a sky is six faces, or one picture of them all")
                   : QObject::tr("none of these %1 images is named as a face, such as px, posx or left; give "
                                 "exactly six, or one picture of the whole sky")
                         .arg(images.size()));
}

} // namespace

Result<SkySource> findSky(const QStringList& inputs, bool isWhole)
{
    const QFileInfo first(inputs.value(0));
    const QString stored = first.filePath() + '/' + assemblyFileName;
    if (inputs.size() == 1 && (!first.isDir() || QFileInfo::exists(stored)))
        return fromFile(first.isDir() ? stored : inputs[0], isWhole);
    QStringList images;
    for (const QString& input : inputs) {
        const Result<> readable = checkReadable(input);
        if (QFileInfo(input).isDir())
            images << imagesIn(input);
        else if (!readable)
            return fail(readable.error());
        else if (hasImageExtension(input) ||
                 // Other files are skipped, since `sky/*` in a shell also matches .meta files.
                 inputs.size() == 6)
            images << input;
    }
    return fromImages(images, first.isDir() ? first.filePath() : first.path(), isWhole);
}

Result<QStringList> skyFiles(const QString& path)
{
    return findSky({path}).and_then([&](const SkySource& source) -> Result<QStringList> {
        if (source.stored)
            return source.stored->files() << (QFileInfo(path).isDir() ? path + '/' + assemblyFileName : path);
        if (source.readings.empty())
            return QStringList{source.wholeFile};
        const auto& files = source.readings[0].files;
        return checkAllFaces(files).map([&] { return QStringList(files.begin(), files.end()); });
    });
}

QString wholeSkyPath(const QString& path)
{
    QString folder = QFileInfo(path).path();
    return isOneOfFaces(path) && skyFiles(path) && skyFiles(folder) == skyFiles(path) ? folder : path;
}

bool couldBeFace(const QString& path)
{
    const std::optional<QSize> size = pictureSize(path);
    return size && isNearlySquare(*size);
}

bool isOneOfFaces(const QString& path)
{
    const Result<SkySource> source = findSky({path});
    return source && countOf(source->readings) > 2;
}

} // namespace shaderpot
