#pragma once

#include "core/base/latest_job_worker.h"

namespace shaderpot {

/// Answers one kind of question about the code, on a thread of its own. Only the newest question gets its
/// answer, and only if it has not been withdrawn by then.
class AssistWorker : public QObject {
    Q_OBJECT
public:
    using QObject::QObject;

    /// Calls `question` on the worker's thread, so it must own all that it reads. Its result is then passed
    /// to `use` on this thread.
    template <typename Question, typename Use>
    void ask(const Question& question, const Use& use)
    {
        isPending_ = true;
        worker_.post(question, [this, use](const auto& answer) {
            if (!isPending_)
                return;
            withdraw();
            use(answer);
        });
    }

    /// The answer to the pending question will be dropped.
    void withdraw()
    {
        if (std::exchange(isPending_, false))
            Q_EMIT settled();
    }

    bool isPending() const { return isPending_; }

Q_SIGNALS:
    /// The pending question was withdrawn, or its answer is about to be used.
    void settled();

private:
    bool isPending_ = false;
    LatestJobWorker worker_;
};

} // namespace shaderpot
