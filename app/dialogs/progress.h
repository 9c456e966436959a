#pragma once

#include "core/base/task.h"

class QWidget;

namespace shaderpot {

/// Runs `work` on another thread and waits, with the windows still drawing. If it takes more than a moment, a
/// dialog shows its progress and can cancel it. An error is shown under `failure`. Returns whether all went
/// well.
bool runWithProgress(QWidget* parent, const QString& failure, Task& task,
                     const std::function<Result<>()>& work);

/// As sentences, one to a line, each after the name of its file.
QString describeNotes(const std::vector<Error>& notes);

} // namespace shaderpot
