#include "core/formats/preset/stored_assemblies.h"

#include "core/assets/cubemap/assembly_file.h"
#include "core/base/file_io.h"

#include <QDir>
#include <set>

namespace shaderpot {

QString assembliesFolder()
{
    return dataFolder() + "/assemblies";
}

std::vector<StoredAssembly> storedAssemblies()
{
    constexpr QDir::Filters folders = QDir::Dirs | QDir::NoDotAndDotDot | QDir::Hidden;
    std::vector<StoredAssembly> assemblies;
    std::set<QString> titles;
    // Each assembly's folder is inside a folder of its own, which is named after a hash of the assembly.
    for (const QFileInfo& hash :
         QDir(assembliesFolder()).entryInfoList(folders, QDir::Time | QDir::Reversed)) {
        for (const QFileInfo& folder : QDir(hash.filePath()).entryInfoList(folders)) {
            if (!pathExists(folder.filePath() + '/' + assemblyFileName))
                continue;
            QString title = folder.fileName();
            for (int number = 2; !titles.insert(title).second; ++number)
                title = QString("%1 (%2)").arg(folder.fileName(), QString::number(number));
            assemblies.push_back({folder.filePath(), title});
        }
    }
    return assemblies;
}

Result<> deleteStoredAssembly(const QString& folder)
{
    if (!QFile::moveToTrash(folder) && !QDir(folder).removeRecursively())
        return failIn(folder, QObject::tr("cannot delete the folder; check its permissions"));
    QDir().rmdir(QFileInfo(folder).path());
    return {};
}

} // namespace shaderpot
