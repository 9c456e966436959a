#include "core/open/open_source.h"

#include "core/base/file_io.h"
#include "core/formats/preset/library.h"
#include "core/formats/unity/open_material.h"

#include <QFileInfo>

namespace shaderpot {

namespace {

/// By its extension, or by a zip file's first bytes if it was renamed on its way.
bool isArchive(const QString& path)
{
    QFile file(path);
    return path.endsWith(".shaderpot", Qt::CaseInsensitive) ||
           (openForReading(file) && file.read(4) == "PK\3\4");
}

Result<Preset> readUnityMaterial(const QString& path)
{
    return unity::openMaterial(path).map([&](const unity::OpenedMaterial& material) {
        return Preset{.origin = Preset::Origin::UnityMaterial,
                      .source = absolutePath(path),
                      .title = QFileInfo(path).completeBaseName(),
                      .shaderPath = material.shaderPath,
                      .look = material.look,
                      .warnings = material.warnings};
    });
}

} // namespace

Result<Preset> openSource(const QString& source)
{
    const QFileInfo file(source);
    const FileKind kind = fileKind(source);
    if (kind == FileKind::File) {
        if (file.fileName() == presetFileName)
            return readLibraryFolder(file.path());
        if (source.endsWith(".mat", Qt::CaseInsensitive))
            return readUnityMaterial(source);
        return isArchive(source) ? readPresetArchive(source) : looseShader(source);
    }
    if (isPresetFolder(source))
        return readLibraryFolder(source);
    const bool isName = !source.contains('/') && !source.contains('.');
    for (const QString& folder : {builtInFolder(source), userPresetFolder() + '/' + source}) {
        if (!source.contains('/') && isPresetFolder(folder))
            return readLibraryFolder(folder);
    }
    if (kind == FileKind::Folder)
        return readLibraryFolder(source);
    if (isName && kind == FileKind::Missing)
        return failIn(source, QObject::tr("no such file or preset; 'shaderpot presets' lists the ids"));
    return fail(checkReadable(source).error());
}

} // namespace shaderpot
