#pragma once

#include "core/base/result.h"

#include <QByteArray>
#include <QStringList>
#include <functional>

class QFile;

// Reading and writing files. Unlike Qt's file classes, these functions also work on a path that is not valid
// UTF-8: see stray_bytes.h.
namespace shaderpot {

enum class FileKind { Missing, File, Folder, Other };
/// What is at `path`, after following symbolic links.
FileKind fileKind(const QString& path);
inline bool pathExists(const QString& path)
{
    return fileKind(path) != FileKind::Missing;
}

/// The names of a folder's entries that are not hidden, in no order.
QStringList namesIn(const QString& folder);
/// The paths of the files in `folder` and in its subfolders, down to `depth` levels. Symbolic links to
/// folders are not followed.
QStringList filesUnder(const QString& folder, int depth = 256);

/// Like file.open(QIODevice::ReadOnly), but also for a file name with stray bytes.
bool openForReading(QFile& file);

/// Fails, with the reason, unless `path` is a regular file that may be read.
Result<> checkReadable(const QString& path);
Result<QByteArray> readFile(const QString& path, qint64 maxBytes);
/// Replaces the file in one step: a failure leaves the old file, and no part of the new one.
Result<> saveFile(const QString& path, const QByteArray& contents);

/// A fingerprint made of sizes and modification times. It changes whenever the file does or, for a folder,
/// whenever a file directly in it does. Empty if nothing is at `path`.
QByteArray fileStamp(const QString& path);

/// Creates a folder with all of its contents, or not at all: `fill` writes into a hidden draft folder, which
/// is then renamed to `folder`. That must not exist yet, or be empty.
Result<> saveNewFolder(const QString& folder, const std::function<Result<>(const QString& draft)>& fill);

/// The absolute form of `path`, without `.` or `..` components. Symbolic links are not resolved.
QString absolutePath(const QString& path);

/// Whether `path` is `folder` or lies below it, once links are followed. Neither need exist.
bool isInside(const QString& folder, const QString& path);

/// Where the platform keeps the program's data for this user.
QString dataFolder();
/// The program's folder for files that it can make again, and that may be deleted at any time.
QString cacheFolder();

} // namespace shaderpot
