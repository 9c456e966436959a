#pragma once

#include "core/assets/mesh/mesh.h"
#include "core/assets/mesh/mesh_axes.h"
#include "core/base/result.h"

#include <QStringList>

namespace shaderpot {

class Task;

/// Loads all of a file's parts as one mesh, centred and scaled so that its longest side is 1. Missing
/// normals, UVs and tangents are generated. Anything that is left out is noted in the task. The program's
/// main() must call serveMeshImport(): see import_process.h.
Result<Mesh> loadMesh(const QString& path, MeshAxes axes, Task& task);

/// The file and those that it refers to, such as a glTF's buffers. They must be in its folder or below.
Result<QStringList> meshFiles(const QString& path);

/// The extensions of the mesh files that we can read, in lower case and without the dot.
QStringList meshExtensions();

} // namespace shaderpot
