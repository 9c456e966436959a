#pragma once

#include "core/base/cancellation.h"

#include <QObject>
#include <QThreadPool>
#include <atomic>

namespace shaderpot {

/// Runs jobs one at a time on a thread of its own. Only the newest job's result is delivered, on the owner's
/// thread. A new job drops one that has not started, and asks one that is running to stop.
class LatestJobWorker : public QObject {
public:
    LatestJobWorker()
    {
        pool_.setMaxThreadCount(1);
        pool_.setExpiryTimeout(-1);
        pool_.setStackSize(stackBytes);
    }
    ~LatestJobWorker() override
    {
        ++newest_; // Asks the running job to stop.
        pool_.clear();
        pool_.waitForDone();
    }

    /// `work` takes no arguments if it must always run to its end. Otherwise it takes a `const
    /// Cancellation&`, which is valid until it returns. Once that is requested, it may return anything, but
    /// must not throw.
    template <typename Work, typename Deliver>
    void post(const Work& work, const Deliver& deliver)
    {
        const quint64 ticket = ++newest_;
        pool_.clear();
        pool_.start([this, ticket, work, deliver] {
            QMetaObject::invokeMethod(this, [this, ticket, deliver, result = run(work, ticket)] {
                if (ticket != newest_)
                    return;
                delivered_ = ticket;
                deliver(result);
            });
        });
    }

    bool isIdle() const { return delivered_ == newest_; }

    /// The compiler recurses, and some platforms give threads small stacks.
    static constexpr uint stackBytes = 16 << 20;

private:
    template <typename Work>
    auto run(const Work& work, quint64 ticket) const
    {
        if constexpr (std::is_invocable_v<const Work&>)
            return work();
        else
            return work(Cancellation{[this, ticket] { return ticket != newest_; }});
    }

    QThreadPool pool_;
    std::atomic<quint64> newest_ = 0;
    quint64 delivered_ = 0;
};

} // namespace shaderpot
