#pragma once

namespace shaderpot {

/// Chooses how coarsely to draw, from how long the frames take. A coarseness is pixels across, as in Frame.
class Resolution {
public:
    /// `hasCompiled` if the time includes the driver's compiling.
    void noteFrame(double milliseconds, int coarseness, bool hasCompiled);

    /// While the user drags or types.
    int whileBusy() const;
    /// Above 1 only if a whole picture would take many seconds.
    int atRest() const;
    /// Whether a picture this coarse may be left on show, or is to be drawn again at rest.
    bool isFinal(int coarseness) const;

private:
    int coarsenessFor(double milliseconds) const;

    double wholeFrameMilliseconds_ = 0;
    int verySlowFrames_ = 0; ///< In a row.
};

} // namespace shaderpot
