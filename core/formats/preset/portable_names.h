#pragma once

#include <QStringList>
#include <functional>
#include <map>

// Presets travel between systems, so their files get names that Windows accepts too.
namespace shaderpot {

/// One file's or folder's name, changed as little as Windows demands.
QString portableName(QString name);

/// The new path for each of these relative paths, and for each folder on the way to one. No two differ only
/// in letter case. A name for which `mustStay` is true is left as it is.
std::map<QString, QString> portablePaths(const QStringList& paths,
                                         const std::function<bool(const QString& name)>& mustStay);

} // namespace shaderpot
