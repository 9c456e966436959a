#pragma once

#include "core/base/result.h"
#include "core/cubemap/cubemap.h"

#include <QStringList>
#include <optional>

namespace shaderpot {

/// The face that a name such as `px.png` or `Sky_NegZ.jpg` stands for.
std::optional<int> faceFromFileName(const QString& path);

/// The six faces in a folder, or beside the face that `path` names, from +X to -Z.
Result<QStringList> faceFiles(const QString& path);

/// Reads those. Other files there are left alone.
Result<Cubemap> loadFaceFolder(const QString& path);

} // namespace shaderpot
