#pragma once

#include "app/document/document.h"

// The format is described in docs/window.md.

namespace shaderpot {

/// The unsaved work of one window.
struct RecoveredWork {
    std::vector<Draft> drafts; ///< The one that was on show is last.
    bool wasUndrawn = false; ///< Its shader had not reached the screen, so it may be what ended the program.
};

QJsonObject recoveryToJson(const std::vector<const Draft*>& drafts, bool isUndrawn);

/// A draft whose preset has gone comes back as a loose shader.
Result<RecoveredWork> readRecoveryFile(const QString& path);

} // namespace shaderpot
