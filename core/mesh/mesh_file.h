#pragma once

#include "core/base/result.h"
#include "core/mesh/mesh.h"

#include <QStringList>

namespace shaderpot {

/// All of a file's parts as one mesh, centred, with its longest side 1. The file's front (+Z in its
/// right-handed frame) faces -Z, towards the camera. Normals, UVs and tangents are made where it has none.
Result<Mesh> loadMesh(const QString& path);

/// The file and those that it refers to, such as a glTF's buffers. They must be in its folder or below.
Result<QStringList> meshFiles(const QString& path);

/// In lower case, without the dot.
QStringList meshExtensions();

} // namespace shaderpot
