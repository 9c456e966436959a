#pragma once

#include "core/base/latest_job_worker.h"

namespace shaderpot {

class ShaderBaker;

/// Keeps the shaders of the first picture for the next start, which then draws before Qt's baker has woken
/// up.
class StartCache {
public:
    explicit StartCache(ShaderBaker& baker);

    /// Only the first call counts.
    void notePicture();

private:
    ShaderBaker& baker_;
    bool hasSeenPicture_ = false;
    LatestJobWorker worker_;
};

} // namespace shaderpot
