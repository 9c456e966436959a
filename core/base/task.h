#pragma once

#include "core/base/result.h"

#include <QStringList>
#include <atomic>
#include <functional>
#include <mutex>
#include <vector>

namespace shaderpot {

/// The link between a long-running operation and whoever waits for it. The operation reports its progress and
/// notes, and the waiting side may cancel it. Any thread may call any member.
class Task {
public:
    /// Starts a stage of the work, which is complete after `steps` steps have been reported with advance().
    void begin(const QString& title, qint64 steps);
    void advance(qint64 steps = 1) { done_ += steps; }
    /// Runs a whole stage, calling `work` with 0 to count - 1 on all cores. It ends early, with an error, if
    /// the task is cancelled.
    Result<> forEach(const QString& title, int count, const std::function<void(int)>& work);

    struct Status {
        QString title;
        int percent = 0; ///< The progress of the current stage.
    };
    Status status() const;

    /// Asks the work to stop. It is safe to call from a signal handler.
    void cancel() { isCancelled_ = true; }
    bool isCancelled() const { return isCancelled_; }
    /// Succeeds until the task is cancelled. The work calls this wherever it could stop.
    Result<> goOn() const;

    /// Records something that the work chose, assumed or repaired, and that the user should be told.
    /// Duplicates are dropped.
    void note(const QString& message, const QString& file = {});
    std::vector<Error> notes() const;

    /// Registers a folder of unfinished output, for abandon() to remove. The work itself removes the folder
    /// when it fails or is cancelled, but a process that exits in the middle of the work cannot wait for
    /// that.
    void addScratchFolder(const QString& folder);
    /// The work calls this just before it puts finished output in place at `path`. It fails if the task is
    /// cancelled, and the output must then be discarded. Otherwise it is too late to abandon the task, unless
    /// `path` is in a scratch folder and so is only a part of a draft.
    Result<> beginCommit(const QString& path);
    /// Prepares for the process to exit without waiting for the work: cancels the task and removes its
    /// scratch folders, so that it leaves no output. Returns false, and does nothing, if output is already
    /// being committed.
    bool abandon();

private:
    mutable std::mutex mutex_;
    QString title_;
    qint64 steps_ = 1;
    std::vector<Error> notes_;
    QStringList scratchFolders_;
    bool isCommitting_ = false;
    std::atomic<qint64> done_ = 0;
    std::atomic<bool> isCancelled_ = false;
};

} // namespace shaderpot
