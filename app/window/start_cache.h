#pragma once

#include "core/base/latest_job_worker.h"

namespace shaderpot {

class ShaderBaker;

/// Stores the baked shaders of the first picture in the cache folder. The next start can then draw without
/// waiting for Qt's shader baker, which is slow to initialise.
class StartCache {
public:
    explicit StartCache(ShaderBaker& baker);

    /// Call this when a picture has been drawn. The first call writes the cache, and later ones do nothing.
    void notePicture();

private:
    ShaderBaker& baker_;
    bool hasSeenPicture_ = false;
    LatestJobWorker worker_;
};

} // namespace shaderpot
