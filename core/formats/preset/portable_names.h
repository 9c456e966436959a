#pragma once

#include <QStringList>
#include <functional>
#include <map>

// Presets travel between systems, so their files get names that Windows accepts too.
namespace shaderpot {

/// One file's or folder's name, changed as little as Windows demands.
QString portableName(QString name);

/// Maps each of these relative paths, and each folder on the way to one, to a path that Windows accepts. No
/// two results differ only in letter case. A name for which `mustStay` returns true is left unchanged.
std::map<QString, QString> portablePaths(const QStringList& paths,
                                         const std::function<bool(const QString& name)>& mustStay);

} // namespace shaderpot
