#pragma once

#include "core/assets/cubemap/layout.h"
#include "core/assets/image/pixels.h"

namespace shaderpot {

struct SkyExport {
    /// `{face}` in it becomes px to nz, and `{mip}` a level's number.
    QString path;
    /// A container needs none, and neither does a path with `{face}`.
    std::optional<Layout> layout;
    /// Without it, the nearest to the cubemap's own that the file holds.
    std::optional<QImage::Format> format;
    Grading grading;
    bool prefilters = false;
};

/// Says what does not go together, before any time goes into the work.
Result<> checkSkyExport(const SkyExport& settings);

/// A container gets all the mipmaps. A failure leaves no file.
Result<> exportSky(Cubemap sky, const SkyExport& settings, Task& task);

} // namespace shaderpot
