#pragma once

#include "core/assets/cubemap/assembly.h"

// An assembly is stored as a folder that holds its image files, and a JSON file that says which goes on each
// face.
namespace shaderpot {

constexpr const char* assemblyFileName = "cubemap.json";

/// Reads the JSON file only. The pieces get the paths of their files, which lie beside it, but their pictures
/// are not loaded.
Result<Assembly> readAssemblyFile(const QString& path);

/// Stores the assembly in a new folder under `parent`, and returns that folder. If the same assembly is
/// already stored there, its folder is returned instead.
Result<QString> storeAssembly(const Assembly& assembly, const QString& parent);

} // namespace shaderpot
