#include "core/base/parallel.h"

#include "core/base/latest_job_worker.h"

#include <atomic>

namespace shaderpot {

void parallelFor(int count, const std::function<void(int)>& work)
{
    // A pool of its own, so that calls may nest.
    QThreadPool pool;
    pool.setStackSize(LatestJobWorker::stackBytes);
    std::atomic<int> next = 0;
    for (int thread = 0; thread < std::min(count, pool.maxThreadCount()); ++thread) {
        pool.start([&] {
            for (int index = next++; index < count; index = next++)
                work(index);
        });
    }
    pool.waitForDone();
}

} // namespace shaderpot
