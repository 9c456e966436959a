#pragma once

#include "core/base/result.h"

#include <vector>

// A sky that was put together in the workshop and then used is kept in the data folder, until the user
// deletes it.
namespace shaderpot {

struct StoredAssembly {
    QString folder;
    QString title; ///< No two are the same.
};

QString assembliesFolder();

/// The oldest first.
std::vector<StoredAssembly> storedAssemblies();

/// It goes to the trash if there is one.
Result<> deleteStoredAssembly(const QString& folder);

} // namespace shaderpot
