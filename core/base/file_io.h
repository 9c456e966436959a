#pragma once

#include "core/base/result.h"

#include <QByteArray>

namespace shaderpot {

/// Says why `path` cannot be read, if it cannot.
Result<> checkReadable(const QString& path);
Result<QByteArray> readFile(const QString& path, qint64 maxBytes);
/// Replaces the file in one step: a failure leaves the old file, and no part of the new one.
Result<> saveFile(const QString& path, const QByteArray& contents);

/// Changes when a file, or a file directly in a folder, does. Empty if nothing is there.
QByteArray fileStamp(const QString& path);

} // namespace shaderpot
