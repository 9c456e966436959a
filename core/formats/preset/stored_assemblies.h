#pragma once

#include "core/base/result.h"

#include <vector>

// A sky that was put together in the workshop and then used is kept in the data folder, until the user
// deletes it.
namespace shaderpot {

struct StoredAssembly {
    QString folder;
    QString title; ///< Unique among the stored assemblies.
};

QString assembliesFolder();

/// All stored assemblies, the oldest first.
std::vector<StoredAssembly> storedAssemblies();

/// Moves the folder to the trash, or deletes it if the system has no trash.
Result<> deleteStoredAssembly(const QString& folder);

} // namespace shaderpot
