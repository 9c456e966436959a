#pragma once

#include "core/assets/mesh/mesh_axes.h"
#include "core/base/result.h"

#include <optional>

// A mesh file is read by a second copy of this program, with caps on its memory and time. Whatever the file
// does to the libraries there, the first copy gets either a mesh or an error.
namespace shaderpot {

class Task;
struct ImportedMesh;

/// Waits for the child, and ends it if the task is cancelled. `path` is absolute.
Result<ImportedMesh> importInChildProcess(const QString& path, MeshAxes axes, Task& task);

/// The child's side. Every program that loads mesh files calls this first in main(). If the arguments are
/// those of importInChildProcess(), it does the import and returns the status to exit with.
std::optional<int> serveMeshImport(int argc, char** argv);

} // namespace shaderpot
