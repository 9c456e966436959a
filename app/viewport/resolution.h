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

private:
    int coarsenessFor(double milliseconds) const;

    double wholeFrameMilliseconds_ = 0;
};

} // namespace shaderpot
