#pragma once

#include "core/base/text_file.h"

#include <QJsonObject>

namespace shaderpot {

/// Reads a file that holds one JSON object, in any encoding that readTextFile() detects. A syntax error is
/// reported with its line and column.
Result<QJsonObject> readJsonFile(const QString& path, qint64 maxBytes = maxTextBytes);

/// Formats JSON with one field on each line, in a fixed order, and each array on one line, so that a small
/// change makes a small diff.
QByteArray formatJson(const QJsonObject& object);

} // namespace shaderpot
