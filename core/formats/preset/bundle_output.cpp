#include "core/base/file_io.h"
#include "core/formats/preset/archive.h"
#include "core/formats/preset/bundle.h"

#include <QBuffer>
#include <QDir>
#include <QImage>

namespace shaderpot {

namespace {

Result<QByteArray> contentsOf(const Bundle::File& file)
{
    return file.bytes ? *file.bytes : readFile(file.source, maxArchiveBytes);
}

Result<> write(const Bundle::File& file, const QString& folder, const QString& name)
{
    const QString path = folder + '/' + name;
    if (!file.bytes && file.source == path)
        return {};
    if (!isInside(folder, path))
        return failIn(path, QObject::tr("this is a link to outside the preset; remove it"));
    QDir().mkpath(QFileInfo(path).path());
    return contentsOf(file).and_then([&](const QByteArray& bytes) { return saveFile(path, bytes); });
}

} // namespace

Result<> updateFolder(const Bundle& bundle, const QString& folder)
{
    // Copied files are written first, then edited text, and preset.json last. Nothing refers to a new copy
    // yet, so an early failure leaves the stored preset as it was.
    std::vector<std::pair<QString, Bundle::File>> files(bundle.files.begin(), bundle.files.end());
    const auto rank = [](const auto& file) {
        return file.first == presetFileName ? 2 : file.second.bytes ? 1 : 0;
    };
    std::stable_sort(files.begin(), files.end(),
                     [&](const auto& a, const auto& b) { return rank(a) < rank(b); });
    QDir().mkpath(folder);
    for (const auto& [name, file] : files) {
        if (Result<> written = write(file, folder, name); !written)
            return written;
    }
    return {};
}

Result<> writeNewFolder(const Bundle& bundle, const QString& folder)
{
    return saveNewFolder(folder, [&](const QString& draft) { return updateFolder(bundle, draft); });
}

Result<> writeArchive(const Bundle& bundle, const QImage& thumbnail, const QString& path)
{
    // At the top level of an archive, a name such as `c:x.cginc` would be taken for a drive path, so
    // everything is then put inside a folder.
    const bool needsFolder =
        std::ranges::any_of(bundle.files, [](const auto& file) { return file.first.indexOf(':') == 1; });
    const QString top = needsFolder ? "preset/" : "";
    std::map<QString, QByteArray> files;
    for (const auto& [name, file] : bundle.files) {
        Result<QByteArray> bytes = contentsOf(file);
        if (!bytes)
            return fail(bytes.error());
        files[top + name] = std::move(*bytes);
    }
    // A thumbnail that a page shows is in the bundle already, and is kept.
    if (!thumbnail.isNull() && !bundle.files.contains(thumbnailFileName)) {
        QBuffer buffer(&files[top + thumbnailFileName]);
        thumbnail.save(&buffer, "png");
    }
    return makeArchive(files).and_then([&](const QByteArray& bytes) { return saveFile(path, bytes); });
}

} // namespace shaderpot
