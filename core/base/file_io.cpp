#include "core/base/file_io.h"

#include "core/base/task_files.h"

#include <QDateTime>
#include <QDir>
#include <QRandomGenerator>
#include <QStandardPaths>

namespace shaderpot {

namespace {

QString withLinksFollowed(const QString& path, int linksLeft = 40)
{
    const QFileInfo file(absolutePath(path));
    if (file.exists() || file.path() == file.filePath())
        return file.exists() ? file.canonicalFilePath() : file.filePath();
    if (file.isSymLink() && linksLeft > 0) // It dangles.
        return withLinksFollowed(file.symLinkTarget(), linksLeft - 1);
    return QDir::cleanPath(withLinksFollowed(file.path(), linksLeft) + '/' + file.fileName());
}

} // namespace

Result<> checkReadable(const QString& path)
{
    const QFileInfo info(path);
    if (!info.exists())
        return failIn(path, QObject::tr("no such file; check the name and the folder"));
    if (info.isDir())
        return failIn(path, QObject::tr("this is a folder; choose a file"));
    if (!info.isFile())
        return failIn(path, QObject::tr("this is not a regular file; choose another"));
    if (!info.isReadable())
        return failIn(path, QObject::tr("the file may not be read; check its permissions"));
    return {};
}

Result<QByteArray> readFile(const QString& path, qint64 maxBytes)
{
    if (const Result<> readable = checkReadable(path); !readable)
        return fail(readable.error());
    QFile file(path);
    if (file.size() > maxBytes) {
        return failIn(path, QObject::tr("the file has %1 MB, and the limit is %2 MB")
                                .arg((file.size() >> 20) + 1)
                                .arg(maxBytes >> 20));
    }
    QByteArray contents;
    if (file.open(QIODevice::ReadOnly))
        contents = file.readAll();
    if (file.error() != QFile::NoError)
        return failIn(path, QObject::tr("cannot read the file: %1").arg(file.errorString()));
    return contents;
}

Result<> saveFile(const QString& path, const QByteArray& contents)
{
    const Task task;
    OutputFiles files(task);
    const auto write = [&](QIODevice& file) {
        file.write(contents);
        return Result<>();
    };
    return files.add(path, write).and_then([&] { return files.commit(); });
}

QByteArray fileStamp(const QString& path)
{
    const QFileInfo info(path);
    if (!info.exists())
        return {};
    QByteArray stamp = "@";
    for (const QFileInfo& file : info.isDir() ? QDir(path).entryInfoList(QDir::Files) : QFileInfoList{info}) {
        stamp += QString("%1 %2 %3 %4;")
                     .arg(file.size())
                     .arg(file.lastModified().toMSecsSinceEpoch())
                     .arg(file.metadataChangeTime().toMSecsSinceEpoch())
                     .arg(file.fileName())
                     .toUtf8();
    }
    return stamp;
}

Result<> saveNewFolder(const QString& folder, const std::function<Result<>(const QString&)>& fill)
{
    const QFileInfo target(absolutePath(folder));
    if (target.exists() && (!target.isDir() || !QDir(folder).isEmpty()))
        return failIn(folder,
                      QObject::tr("something is there already; choose a new name or an empty folder"));
    // Not a QTemporaryDir, which only its owner may read.
    const QString draft =
        target.path() + "/.saving-" + QString::number(QRandomGenerator::global()->generate64(), 36);
    if (!QDir().mkpath(draft))
        return failIn(folder, QObject::tr("cannot write in %1; check its permissions").arg(target.path()));
    Result<> result = fill(draft).map_error([&](Error error) {
        error.file.replace(draft, folder);
        return error;
    });
    if (result && target.exists())
        QDir().rmdir(target.filePath());
    if (result && !QDir().rename(draft, target.filePath()))
        result = failIn(folder, QObject::tr("cannot make this folder; choose another name"));
    if (!result)
        QDir(draft).removeRecursively();
    return result;
}

QString absolutePath(const QString& path)
{
    return QDir::cleanPath(QFileInfo(path).absoluteFilePath());
}

bool isInside(const QString& folder, const QString& path)
{
    return (withLinksFollowed(path) + '/').startsWith(withLinksFollowed(folder) + '/');
}

QString cacheFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericCacheLocation) + "/shaderpot";
}

QString dataFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/shaderpot";
}

} // namespace shaderpot
