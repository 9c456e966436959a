#include "core/base/parallel.h"

#include "core/base/latest_job_worker.h"

#include <QThread>
#include <atomic>
#include <exception>
#include <mutex>

namespace shaderpot {

void parallelFor(int count, const std::function<void(int)>& work)
{
    if (count == 1)
        return work(0);
    std::atomic<int> next = 0;
    std::once_flag firstFailure;
    std::exception_ptr failure;
    const auto takeWork = [&] {
        try {
            for (int index = next++; index < count; index = next++)
                work(index);
        } catch (...) {
            next = count;
            std::call_once(firstFailure, [&] { failure = std::current_exception(); });
        }
    };
    // QThreadPool is avoided because it waits for ever if there is no memory to start one of its threads.
    std::vector<std::unique_ptr<QThread>> helpers(
        std::max(std::min(count, QThread::idealThreadCount()) - 1, 0));
    for (std::unique_ptr<QThread>& helper : helpers) {
        helper.reset(QThread::create(takeWork));
        helper->setStackSize(LatestJobWorker::stackBytes);
        helper->start();
    }
    takeWork();
    for (const std::unique_ptr<QThread>& helper : helpers)
        helper->wait();
    if (failure)
        std::rethrow_exception(failure);
}

void forEachBand(int rows, const std::function<void(int, int)>& work)
{
    constexpr int bandRows = 128;
    parallelFor((rows + bandRows - 1) / bandRows,
                [&](int band) { work(band * bandRows, std::min(rows, (band + 1) * bandRows)); });
}

} // namespace shaderpot
