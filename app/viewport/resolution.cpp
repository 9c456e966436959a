#include "app/viewport/resolution.h"

#include "core/scene/frame.h"

#include <algorithm>
#include <cmath>

namespace shaderpot {

namespace {
// In milliseconds.
constexpr double slowFrame = 150;
constexpr double wantedFrame = 50;
constexpr double longestCompiling = 1500;
constexpr double longestWait = 4000;
// The picture stays coarse only after this many very slow frames. Fewer may be a stall of the machine.
constexpr int convincingFrames = 3;
} // namespace

void Resolution::noteFrame(double milliseconds, int coarseness, bool hasCompiled)
{
    const double whole = milliseconds * coarseness * coarseness;
    // Scaling up a coarse frame's time overstates a whole frame's, because vertices and shadows cost the same
    // at any resolution. So does a time that includes compiling. Such an estimate is therefore taken only if
    // it is lower than the present one, if the frame was slow beyond doubt, or if the renderer itself chose
    // to draw more coarsely than we would have.
    const double trusted = hasCompiled ? longestCompiling : coarseness > 1 ? 2 * slowFrame : 0;
    if (whole < wholeFrameMilliseconds_ || milliseconds > trusted ||
        (coarseness > whileBusy() && !hasCompiled))
        wholeFrameMilliseconds_ = whole;
    verySlowFrames_ = atRest() > 1 ? std::min(verySlowFrames_ + 1, convincingFrames) : 0;
}

int Resolution::coarsenessFor(double milliseconds) const
{
    return int(
        std::clamp<double>(std::ceil(std::sqrt(wholeFrameMilliseconds_ / milliseconds)), 1, maxCoarseness));
}

int Resolution::whileBusy() const
{
    return wholeFrameMilliseconds_ > slowFrame ? coarsenessFor(wantedFrame) : 1;
}

int Resolution::atRest() const
{
    return coarsenessFor(longestWait);
}

bool Resolution::isFinal(int coarseness) const
{
    return coarseness == 1 || (coarseness <= atRest() && verySlowFrames_ == convincingFrames);
}

} // namespace shaderpot
