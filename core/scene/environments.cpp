#include "core/scene/environments.h"

#include "core/assets/cubemap/sky_source.h"
#include "core/assets/image/image_file.h"
#include "core/base/file_io.h"

#include <QDir>
#include <QStandardPaths>

namespace shaderpot {

std::span<const BuiltInEnvironment> builtInEnvironments()
{
    static constexpr BuiltInEnvironment environments[] = {
        {"plaza", QT_TRANSLATE_NOOP("Environment", "Plaza")},
        {"studio", QT_TRANSLATE_NOOP("Environment", "Studio")},
        {"test", QT_TRANSLATE_NOOP("Environment", "Test cube")},
    };
    return environments;
}

QString pathOfEnvironment(const QString& name)
{
    const bool isBuiltIn =
        std::ranges::any_of(builtInEnvironments(), [&](const auto& each) { return name == each.name; });
    return isBuiltIn ? ":/environments/" + name : name;
}

QString userEnvironmentFolder()
{
    return dataFolder() + "/environments";
}

QStringList skiesIn(const QString& folder)
{
    const Result<SkySource> whole = findSky({folder});
    const bool isFaces = whole && whole->wholeFile.isEmpty() && whole->isNamed;
    const QStringList used = isFaces ? skyFiles(folder).value_or(QStringList()) : QStringList();
    QStringList paths = used.isEmpty() ? QStringList() : QStringList{folder};
    for (const QFileInfo& entry :
         QDir(folder).entryInfoList(QDir::AllEntries | QDir::NoDotAndDotDot, QDir::Name | QDir::IgnoreCase)) {
        if ((entry.isDir() || hasImageExtension(entry.fileName())) && !used.contains(entry.filePath()))
            paths << entry.filePath();
    }
    return paths;
}

QStringList systemSkies()
{
    QStringList paths;
    for (const QString& blender : QStandardPaths::locateAll(QStandardPaths::GenericDataLocation, "blender",
                                                            QStandardPaths::LocateDirectory)) {
        // Debian has these directly in the folder, and Blender's own builds under a version number.
        for (const QString& version : QStringList{"."} + QDir(blender).entryList({"[0-9]*"}, QDir::Dirs))
            paths << skiesIn(QDir::cleanPath(blender + '/' + version + "/datafiles/studiolights/world"));
    }
    return paths;
}

QString findEnvironment(const QString& name)
{
    if (QFileInfo::exists(pathOfEnvironment(name)))
        return name;
    for (const QString& path : skiesIn(userEnvironmentFolder()) + systemSkies()) {
        if (QFileInfo(path).completeBaseName() == name)
            return path;
    }
    return name;
}

} // namespace shaderpot
