#pragma once

#include "core/base/task.h"

class QWidget;

namespace shaderpot {

/// Runs `work` on another thread and waits for it, while the windows go on painting. If it takes more than a
/// moment, a dialog shows its progress and can cancel it. An error is shown in a message box headed by
/// `failure`. Returns whether the work succeeded.
bool runWithProgress(QWidget* parent, const QString& failure, Task& task,
                     const std::function<Result<>()>& work);

/// Formats the notes for the user, one sentence to a line, each after the name of its file.
QString describeNotes(const std::vector<Error>& notes);

} // namespace shaderpot
