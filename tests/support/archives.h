#pragma once

#include <QString>
#include <map>

namespace shaderpot::test {

/// Writes any entries at all, which our own writer would refuse to. The one named `link` is a symbolic link.
QString writeZip(const QString& path, const std::map<QByteArray, QByteArray>& entries,
                 const QByteArray& link = {});

} // namespace shaderpot::test
