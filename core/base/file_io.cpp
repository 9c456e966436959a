#include "core/base/file_io.h"

#include "core/base/stray_bytes.h"
#include "core/base/task_files.h"

#include <QDateTime>
#include <QDir>
#include <QRandomGenerator>
#include <QStandardPaths>
#include <filesystem>
#include <fstream>

namespace shaderpot {

namespace {

namespace fs = std::filesystem;

/// Qt's own resources start with a colon, and only Qt can read those.
bool isResource(const QString& path)
{
    return path.startsWith(':');
}

fs::path systemPath(const QString& path)
{
    if constexpr (std::is_same_v<fs::path::value_type, char>)
        return bytesOfPath(path).toStdString();
    return path.toStdU16String();
}

QString fromSystemPath(const fs::path& path)
{
    if constexpr (std::is_same_v<fs::path::value_type, char>)
        return pathFromBytes(path.generic_string());
    return QString::fromStdU16String(path.generic_u16string());
}

bool isLink(const QString& path)
{
    std::error_code ignored;
    return fs::is_symlink(systemPath(path), ignored);
}

QString withLinksFollowed(const QString& path, int linksLeft = 40)
{
    const QFileInfo file(absolutePath(path));
    if (isResource(path) || file.path() == file.filePath())
        return file.filePath();
    std::error_code error;
    if (const fs::path real = fs::canonical(systemPath(file.filePath()), error); !error)
        return fromSystemPath(real);
    const QString folder = withLinksFollowed(file.path(), linksLeft);
    const fs::path target = fs::read_symlink(systemPath(file.filePath()), error);
    if (!error && linksLeft > 0) // A link whose target does not exist.
        return withLinksFollowed(QDir(folder).filePath(fromSystemPath(target)), linksLeft - 1);
    return QDir::cleanPath(folder + '/' + file.fileName());
}

/// Writes a draft file and renames it over `path`, as QSaveFile does. It is for paths with stray bytes, which
/// Qt cannot open.
Result<> saveWithoutQt(const QString& path, const QByteArray& contents)
{
    const fs::path target = systemPath(withLinksFollowed(path));
    const fs::path draft =
        target.parent_path() / (".saving-" + std::to_string(QRandomGenerator::global()->generate64()));
    std::ofstream stream(draft, std::ios::binary);
    stream.write(contents.constData(), contents.size());
    stream.close();
    std::error_code error(stream ? 0 : errno ? errno : EIO, std::generic_category());
    std::error_code ignored;
    if (const fs::file_status old = fs::status(target, ignored); !error && fs::exists(old))
        fs::permissions(draft, old.permissions(), ignored);
    if (!error)
        fs::rename(draft, target, error);
    if (!error)
        return {};
    fs::remove(draft, ignored);
    return failIn(path, QObject::tr("cannot write: %1").arg(QString::fromLocal8Bit(error.message())));
}

} // namespace

FileKind fileKind(const QString& path)
{
    using enum FileKind;
    if (!hasStrayBytes(path)) {
        const QFileInfo info(path);
        return !info.exists() ? Missing : info.isDir() ? Folder : info.isFile() ? File : Other;
    }
    std::error_code ignored;
    const fs::file_status status = fs::status(systemPath(path), ignored);
    return !fs::exists(status)           ? Missing
           : fs::is_directory(status)    ? Folder
           : fs::is_regular_file(status) ? File
                                         : Other;
}

QStringList namesIn(const QString& folder)
{
    if (isResource(folder))
        return QDir(folder).entryList(QDir::AllEntries | QDir::NoDotAndDotDot);
    QStringList names;
    std::error_code error;
    for (fs::directory_iterator entry(systemPath(folder), error); !error && entry != fs::directory_iterator();
         entry.increment(error)) {
        if (const QString name = fromSystemPath(entry->path().filename()); !name.startsWith('.'))
            names << name;
    }
    return names;
}

QStringList filesUnder(const QString& folder, int depth)
{
    QStringList paths;
    for (const QString& name : namesIn(folder)) {
        const QString path = (folder.endsWith('/') ? folder : folder + '/') + name;
        if (fileKind(path) != FileKind::Folder)
            paths << path;
        else if (depth > 0 && !isLink(path))
            paths << filesUnder(path, depth - 1);
    }
    return paths;
}

bool openForReading(QFile& file)
{
    if (!hasStrayBytes(file.fileName()))
        return file.open(QIODevice::ReadOnly);
    std::FILE* stream = std::fopen(bytesOfPath(file.fileName()).constData(), "rb");
    return stream && file.open(stream, QIODevice::ReadOnly, QFile::AutoCloseHandle);
}

Result<> checkReadable(const QString& path)
{
    const FileKind kind = fileKind(path);
    if (kind == FileKind::Missing)
        return failIn(path, QObject::tr("no such file; check the name and the folder"));
    if (kind == FileKind::Folder)
        return failIn(path, QObject::tr("this is a folder; choose a file"));
    if (kind != FileKind::File)
        return failIn(path, QObject::tr("this is not a regular file; choose another"));
    if (hasStrayBytes(path) ? !std::ifstream(systemPath(path)) : !QFileInfo(path).isReadable())
        return failIn(path, QObject::tr("the file may not be read; check its permissions"));
    return {};
}

Result<QByteArray> readFile(const QString& path, qint64 maxBytes)
{
    if (const Result<> readable = checkReadable(path); !readable)
        return fail(readable.error());
    QFile file(path);
    const bool isOpen = openForReading(file);
    if (file.size() > maxBytes) {
        return failIn(path, QObject::tr("the file has %1 MB, and the limit is %2 MB")
                                .arg((file.size() >> 20) + 1)
                                .arg(maxBytes >> 20));
    }
    QByteArray contents = isOpen ? file.readAll() : QByteArray();
    if (!isOpen || file.error() != QFile::NoError)
        return failIn(path, QObject::tr("cannot read the file: %1").arg(file.errorString()));
    return contents;
}

Result<> saveFile(const QString& path, const QByteArray& contents)
{
    if (hasStrayBytes(path))
        return saveWithoutQt(path, contents);
    Task task;
    OutputFiles files(task);
    const auto write = [&](QIODevice& file) {
        file.write(contents);
        return Result<>();
    };
    return files.add(path, write).and_then([&] { return files.commit(); });
}

QByteArray fileStamp(const QString& path)
{
    if (hasStrayBytes(path)) {
        std::error_code error;
        const fs::file_time_type written = fs::last_write_time(systemPath(path), error);
        return error ? QByteArray() : QByteArray::number(qint64(written.time_since_epoch().count()));
    }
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
    // A QTemporaryDir would not do: only its owner may read it, and the result would keep those permissions.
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
    std::error_code ignored;
    // Qt would garble a working folder that has stray bytes.
    const QString base = QDir::isRelativePath(path) ? fromSystemPath(fs::current_path(ignored)) : QString();
    return QDir::cleanPath(hasStrayBytes(base) && !path.isEmpty() ? base + '/' + path
                                                                  : QFileInfo(path).absoluteFilePath());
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
