#pragma once

namespace shaderpot {

/// Estimates how long a frame takes at full resolution, and chooses from that how coarsely to draw. At a
/// coarseness of n, one drawn pixel covers n by n pixels of the screen.
class Resolution {
public:
    /// Updates the estimate. `hasCompiled` says that the time includes the driver's compiling of shaders.
    void noteFrame(double milliseconds, int coarseness, bool hasCompiled);

    /// The coarseness that keeps up with the user's dragging or typing.
    int whileBusy() const;
    /// The coarseness once the user has paused. It is above 1 only if a whole picture would take many
    /// seconds.
    int atRest() const;
    /// Whether a picture this coarse may stay on show. If not, it should be drawn again once the user pauses.
    bool isFinal(int coarseness) const;

private:
    int coarsenessFor(double milliseconds) const;

    double wholeFrameMilliseconds_ = 0;
    int verySlowFrames_ = 0; ///< How many frames in a row were too slow for full resolution even at rest.
};

} // namespace shaderpot
