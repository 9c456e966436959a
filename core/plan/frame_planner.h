#pragma once

#include "core/plan/device_traits.h"
#include "core/plan/frame_plan.h"
#include "core/scene/composition.h"

#include <QRect>

namespace shaderpot {

/// The window or the image that one plan fills.
struct PlanTarget {
    /// In pixels. It may differ from the tile's size: a window stretches a coarse picture, and an image that
    /// keeps its range is `pixelsPerRangePixel` times as wide.
    QSize size;
    QRect tile;                 ///< The part of the frame's picture that it shows, from the bottom left.
    bool isTopRowFirst = false; ///< Otherwise it gets the bottom row first, as every other texture does.
};

/// With FrameOutput::keepsRange, each pixel is spread over this many pixels of the target. Their bytes are
/// the floats for its red, green and blue.
constexpr int pixelsPerRangePixel = 3;

/// Plans one frame, or one tile of it. The plan depends on nothing but the arguments.
FramePlan planFrame(const ComposedFrame& frame, const PlanTarget& target, const DeviceTraits& device,
                    BuiltInAssets& builtIns);

/// Whether any shader samples a picture of the scene, and so needs all of it at once.
bool readsScreen(const Scene& scene);
/// Whether the frame reads values or makes a comparison. That too needs the whole picture at once.
bool isInspected(const ComposedFrame& frame);

} // namespace shaderpot
