#pragma once

#include "core/assets/mesh/mesh_axes.h"
#include "core/base/result.h"

#include <optional>

// A mesh file is read in a child process, a second copy of this program with limits on its memory and time.
// Even if the file makes a library crash or hang there, the parent gets either a mesh or an error.
namespace shaderpot {

class Task;
struct ImportedMesh;

/// The parent's side: starts the child and waits for its reply, or kills it if the task is cancelled. `path`
/// must be absolute.
Result<ImportedMesh> importInChildProcess(const QString& path, MeshAxes axes, Task& task);

/// The child's side. Every program that loads mesh files calls this first in main(). If the arguments are
/// those of importInChildProcess(), it does the import and returns the status to exit with.
std::optional<int> serveMeshImport(int argc, char** argv);

} // namespace shaderpot
