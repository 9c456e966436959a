#pragma once

#include <QFileSystemWatcher>
#include <QHash>
#include <QSet>
#include <QTimer>

namespace shaderpot {

/// Reports changes to a set of files. QFileSystemWatcher alone loses track of a file that an editor saves by
/// renaming, cannot watch one that does not exist yet, and reports one save several times. So this class also
/// watches the files' folders, and reports once the events have stopped for a moment.
class FileWatcher : public QObject {
    Q_OBJECT

public:
    explicit FileWatcher(QObject* parent = nullptr);

    void setPaths(const QStringList& paths);

Q_SIGNALS:
    /// The file was written, replaced, created or removed.
    void changed(const QString& path);

private:
    void rewatch();
    void reportChanges();

    QFileSystemWatcher watcher_;
    QTimer quiet_;
    QHash<QString, QByteArray> stamps_;
    QSet<QString> touched_;
};

} // namespace shaderpot
