#include "core/base/file_watcher.h"

#include "core/base/file_io.h"

#include <QFileInfo>
#include <utility>

namespace shaderpot {

namespace {
constexpr int quietMilliseconds = 30;

QString nearestExistingFolder(const QString& path)
{
    QString folder = QFileInfo(path).absolutePath();
    while (!QFileInfo::exists(folder) && folder != QFileInfo(folder).absolutePath())
        folder = QFileInfo(folder).absolutePath();
    return folder;
}
} // namespace

FileWatcher::FileWatcher(QObject* parent) : QObject(parent)
{
    quiet_.setSingleShot(true);
    quiet_.setInterval(quietMilliseconds);
    connect(&quiet_, &QTimer::timeout, this, &FileWatcher::reportChanges);
    connect(&watcher_, &QFileSystemWatcher::fileChanged, this, [this](const QString& path) {
        // The stamp alone would miss the second of two saves within one tick of the file system's clock.
        touched_.insert(path);
        quiet_.start();
    });
    connect(&watcher_, &QFileSystemWatcher::directoryChanged, this, [this] {
        if (!quiet_.isActive()) // A busy folder must not put the report off for ever.
            quiet_.start();
    });
}

void FileWatcher::setPaths(const QStringList& paths)
{
    QHash<QString, QByteArray> stamps;
    for (const QString& path : paths) {
        if (!path.isEmpty() && !path.startsWith(':'))
            stamps.insert(path, stamps_.contains(path) ? stamps_.value(path) : fileStamp(path));
    }
    if (stamps == stamps_)
        return;
    stamps_ = stamps;
    rewatch();
    quiet_.start(); // Catches a change made between removing the old watches and adding the new ones.
}

void FileWatcher::rewatch()
{
    QSet<QString> wanted;
    for (auto it = stamps_.cbegin(); it != stamps_.cend(); ++it) {
        wanted.insert(nearestExistingFolder(it.key()));
        if (QFileInfo::exists(it.key()))
            wanted.insert(it.key());
    }
    // A watch stays with the old inode when its file is replaced, so all watches are set up again.
    if (const QStringList watched = watcher_.files() + watcher_.directories(); !watched.isEmpty())
        watcher_.removePaths(watched);
    if (!wanted.isEmpty())
        watcher_.addPaths(wanted.values());
}

void FileWatcher::reportChanges()
{
    rewatch();
    QStringList changedPaths;
    for (auto it = stamps_.begin(); it != stamps_.end(); ++it) {
        const QByteArray stamp = fileStamp(it.key());
        if (std::exchange(it.value(), stamp) != stamp || touched_.contains(it.key()))
            changedPaths << it.key();
    }
    touched_.clear();
    for (const QString& path : changedPaths)
        Q_EMIT changed(path);
}

} // namespace shaderpot
