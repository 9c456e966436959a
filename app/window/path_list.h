#pragma once

#include <QSettings>

namespace shaderpot {

/// Paths that are kept in the settings, the newest first.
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
