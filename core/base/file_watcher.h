#pragma once

#include <QFileSystemWatcher>
#include <QHash>
#include <QSet>
#include <QTimer>

namespace shaderpot {

/// QFileSystemWatcher loses a file that an editor saves by rename, cannot wait for one that does not
/// exist yet, and reports one save several times. This one watches the folders too, and waits for quiet.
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
