#pragma once

#include "core/assets/cubemap/assembly.h"

// An assembly is stored as a folder: its files, and a JSON file that says where each goes.
namespace shaderpot {

constexpr const char* assemblyFileName = "cubemap.json";

/// The pieces have their files, which lie beside the JSON, but no pictures yet.
Result<Assembly> readAssemblyFile(const QString& path);

/// Copies the files into a new folder under `parent`, or finds the folder that has the same already.
Result<QString> storeAssembly(const Assembly& assembly, const QString& parent);

} // namespace shaderpot
