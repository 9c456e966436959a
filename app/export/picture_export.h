#pragma once

#include "core/base/task.h"

#include <QSize>
#include <functional>

namespace shaderpot {

class ImageRenderer;
struct Frame;

struct PictureExport {
    enum class Motion { Still, Time, Turntable };

    /// An image file for a still. Otherwise a video file, or a new or empty folder for numbered PNGs.
    QString path;
    QSize size{1280, 720};
    Motion motion = Motion::Still;
    int frames = 1;
    int framesPerSecond = 30;
};

constexpr int maxExportFrames = 100'000;

bool isVideoPath(const QString& path);
bool canExportVideo();

/// Says what is wrong with the path, before any time goes into drawing.
Result<> checkExport(const PictureExport& settings);

/// Time goes on from that of `first`; a turntable also takes the camera once around, so that it loops.
/// If the task is cancelled, or on an error, nothing is left behind.
Result<> exportPictures(ImageRenderer& renderer, const Frame& first, const PictureExport& settings,
                        Task& task);

} // namespace shaderpot
