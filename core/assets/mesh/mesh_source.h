#pragma once

#include "core/base/result.h"

#include <QMap>
#include <QStringList>

namespace shaderpot {

/// A mesh file and the side files that it names, such as a glTF's buffers. A preset's mesh may come from a
/// stranger, so nothing is read from outside the file's folder.
class MeshSource {
public:
    /// `path` must be absolute, and `bytes` are that file's contents. `maxBytes` limits the total size of all
    /// the files.
    MeshSource(const QString& path, const QByteArray& bytes, qint64 maxBytes);

    const QString& path() const { return path_; }
    const QByteArray& bytes() const { return bytes_; }

    /// Whether a side file exists and may be read. `name` is absolute, or relative to the mesh file's folder.
    bool has(const QString& name) const;
    /// Reads a side file. Its bytes stay in memory as long as this object does. An error's message names the
    /// side file.
    Result<QByteArray> read(const QString& name);
    /// The mesh file, and every file that has been read.
    QStringList files() const { return contents_.keys(); }

private:
    QString pathOf(const QString& name) const;

    QString path_;
    QString folder_;
    QByteArray bytes_;
    qint64 maxBytes_;
    qint64 totalBytes_;
    QMap<QString, QByteArray> contents_;
};

} // namespace shaderpot
