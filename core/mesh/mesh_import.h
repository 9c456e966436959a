#pragma once

#include "core/base/result.h"

#include <QStringList>

namespace Assimp {
class Importer;
}

namespace shaderpot {

/// Has `importer` read the file, and no other but those in its folder or below. Returns the files that it
/// read.
Result<QStringList> importMesh(Assimp::Importer& importer, const QString& path, unsigned steps);

} // namespace shaderpot
