#pragma once

#include <QSettings>

namespace shaderpot {

/// A list of at most `limit` paths, newest first, that is stored in the settings under `key`.
class PathList {
public:
    PathList(const char* key, int limit) : key_(key), limit_(limit) {}

    QStringList paths() const { return QSettings().value(key_).toStringList(); }
    void clear() { QSettings().remove(key_); }

    void add(const QString& path)
    {
        QStringList all = paths();
        all.removeAll(path);
        all.prepend(path);
        QSettings().setValue(key_, all.mid(0, limit_));
    }

private:
    const char* key_;
    int limit_;
};

} // namespace shaderpot
