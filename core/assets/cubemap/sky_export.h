#pragma once

#include "core/assets/cubemap/layout.h"
#include "core/assets/image/pixels.h"

namespace shaderpot {

struct SkyExport {
    /// The output's path. `{face}` in it is replaced by each face's name, from px to nz, and `{mip}` by each
    /// mip level's number.
    QString path;
    /// The layout of a flat picture. It may be left out for a cubemap container such as DDS, and for a path
    /// with `{face}`.
    std::optional<Layout> layout;
    /// The pixel format. By default, it is the closest to the cubemap's own that the file type can store.
    std::optional<QImage::Format> format;
    Grading grading;
    bool prefilters = false;
};

/// Fails if the settings contradict each other. It is quick, so it can be called before any work starts.
Result<> checkSkyExport(const SkyExport& settings);

/// Writes the sky. A cubemap container gets a complete chain of mip levels. A failure leaves no file behind.
Result<> exportSky(Cubemap sky, const SkyExport& settings, Task& task);

} // namespace shaderpot
