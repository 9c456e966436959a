#pragma once

#include "core/assets/mesh/mesh.h"
#include "core/assets/mesh/mesh_axes.h"
#include "core/base/result.h"

#include <QStringList>

namespace shaderpot {

class Task;

/// All of a file's parts as one mesh, centred, with its longest side 1. Normals, UVs and tangents are made
/// where it has none. What is left out becomes a note of the task. See import_process.h for what main() must
/// do.
Result<Mesh> loadMesh(const QString& path, MeshAxes axes, Task& task);

/// The file and those that it refers to, such as a glTF's buffers. They must be in its folder or below.
Result<QStringList> meshFiles(const QString& path);

/// In lower case, without the dot.
QStringList meshExtensions();

} // namespace shaderpot
