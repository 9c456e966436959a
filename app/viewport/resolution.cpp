#include "app/viewport/resolution.h"

#include "core/scene/frame.h"

#include <algorithm>
#include <cmath>

namespace shaderpot {

namespace {
constexpr double slowFrame = 150;
constexpr double wantedFrame = 50;
constexpr double longestCompiling = 1500;
constexpr double longestWait = 4000;
// One very slow frame, or two, may be a stall of the machine.
constexpr int convincingFrames = 3;
} // namespace

void Resolution::noteFrame(double milliseconds, int coarseness, bool hasCompiled)
{
    const double whole = milliseconds * coarseness * coarseness;
    // A coarse frame overstates a whole one, as its vertices and shadows cost the same; so does one that
    // compiled. Either counts only if it is good news, or plainly slow.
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
