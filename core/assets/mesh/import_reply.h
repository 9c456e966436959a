#pragma once

#include "core/assets/mesh/mesh_import.h"

class QIODevice;

// The reply that the mesh-reading child process sends to its parent. Both are the same program, so numbers
// and vertices are sent in their in-memory form.
namespace shaderpot {

void writeImportReply(QIODevice& output, const Result<ImportedMesh>& reply);

/// Reads and validates a reply, since the mesh file may have corrupted the child's memory. A mesh that this
/// returns is safe to draw, and all of its files are inside `folder`. `input` must already hold the whole
/// reply.
Result<ImportedMesh> readImportReply(QIODevice& input, const QString& folder);

} // namespace shaderpot
