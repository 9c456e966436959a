#pragma once

#include "core/assets/mesh/mesh_import.h"

class QIODevice;

// What the process that reads a mesh file sends back. Both ends are the same program, so numbers and vertices
// travel as they lie in memory.
namespace shaderpot {

void writeImportReply(QIODevice& output, const Result<ImportedMesh>& reply);

/// Trusts nothing, since the file may have corrupted the sender's memory: a mesh that it returns is safe to
/// draw, and its files are in `folder` or below. `input` must already hold the whole reply.
Result<ImportedMesh> readImportReply(QIODevice& input, const QString& folder);

} // namespace shaderpot
