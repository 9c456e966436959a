#include "core/formats/preset/preset.h"

#include "core/assets/image/image_file.h"
#include "core/base/file_io.h"
#include "core/base/json_file.h"
#include "core/formats/preset/archive.h"
#include "core/formats/preset/preset_json.h"

#include <QDir>
#include <QTemporaryDir>

namespace shaderpot {

namespace {

/// Whether an asset lies inside `folder` once links are followed, along with the files that would be read
/// with it: those in a sky's folder, or the siblings of one of its faces.
bool staysInside(const QString& folder, const QString& path)
{
    const QFileInfo asset(path);
    QFileInfoList entries = (asset.isDir() ? QDir(path) : asset.dir()).entryInfoList(QDir::Files);
    entries.removeIf([&](const QFileInfo& entry) {
        return !asset.isDir() && !(hasImageExtension(path) && hasImageExtension(entry.fileName()));
    });
    return isInside(folder, path) && std::all_of(entries.begin(), entries.end(), [&](const QFileInfo& entry) {
               return isInside(folder, entry.filePath());
           });
}

/// Finds the preset in an unpacked archive. It may be one level down, since people who zip a preset by hand
/// tend to include its folder.
QString presetFolderIn(const QString& root)
{
    QStringList folders = QDir(root).entryList(QDir::Dirs | QDir::NoDotAndDotDot);
    folders.removeAll("__MACOSX");
    return QFileInfo::exists(root + '/' + presetFileName) || folders.size() != 1 ? root
                                                                                 : root + '/' + folders[0];
}

} // namespace

QString Preset::id() const
{
    const QFileInfo file(source);
    return origin == Origin::BuiltIn || origin == Origin::Folder ? file.fileName() : file.completeBaseName();
}

QStringList Preset::optionalImages() const
{
    QStringList paths;
    if (origin == Origin::UnityMaterial) {
        for (const auto& [name, texture] : look.material.textures)
            paths << texture.image;
    }
    return paths;
}

QString Preset::displayPath(const QString& path) const
{
    return origin == Origin::Archive && path.startsWith(folder) ? source + path.mid(folder.size()) : path;
}

Result<Preset> readPresetFolder(const QString& folder)
{
    const QString root = absolutePath(folder);
    const QString file = root + '/' + presetFileName;
    if (!pathExists(file))
        return failIn(folder, QObject::tr("this is no preset, as it has no %1; name a shader in it instead")
                                  .arg(presetFileName));
    const auto resolve = [&](QString written) -> std::optional<QString> {
        written.replace('\\', '/');
        const QString path = QDir::cleanPath(root + '/' + written);
        const bool isRelative = QDir::isRelativePath(written) && written.indexOf(':') != 1;
        return isRelative && staysInside(root, path) ? std::optional(path) : std::nullopt;
    };
    if (!resolve(presetFileName))
        return failIn(file, QObject::tr("this is a link to outside the preset; put the file itself here"));
    return readJsonFile(file)
        .and_then([&](const QJsonObject& json) { return presetFromJson(json, file, resolve); })
        .map([&](Preset preset) {
            preset.origin = Preset::Origin::Folder;
            preset.source = preset.folder = root;
            if (preset.title.isEmpty())
                preset.title = preset.id();
            return preset;
        });
}

Result<Preset> readPresetArchive(const QString& path)
{
    const auto unpacked = std::make_shared<QTemporaryDir>();
    if (!unpacked->isValid())
        return failIn(path,
                      QObject::tr("cannot make a folder to unpack into: %1").arg(unpacked->errorString()));
    if (const Result<> extracted = extractArchive(path, unpacked->path()); !extracted)
        return fail(extracted.error());

    const Preset named{.origin = Preset::Origin::Archive,
                       .source = absolutePath(path),
                       .folder = absolutePath(presetFolderIn(unpacked->path()))};
    Result<Preset> preset = readPresetFolder(named.folder);
    if (!preset)
        return failIn(named.displayPath(preset.error().file), preset.error().message);
    preset->origin = named.origin;
    preset->source = named.source;
    preset->unpacked = unpacked;
    if (preset->json["title"].toString().isEmpty())
        preset->title = preset->id();
    return preset;
}

Preset looseShader(const QString& path)
{
    return {.source = path, .title = QFileInfo(path).completeBaseName(), .shaderPath = path};
}

} // namespace shaderpot
