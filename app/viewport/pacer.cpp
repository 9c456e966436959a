#include "app/viewport/pacer.h"

#include <algorithm>
#include <utility>

namespace shaderpot {

Pacer::Pacer(Clock clock) : clock_(std::move(clock)) {}

Pacer::Request Pacer::contentChanged(const Content& content)
{
    content_ = content;
    pauseEnds_ = clock_() + pause;
    // Loops always need a refined frame, to test every pixel. Otherwise it depends on how this frame turns
    // out.
    needsRefining_ = content.hasLoops;
    return request(State::Interacting);
}

std::optional<Pacer::Request> Pacer::timeAdvanced()
{
    if (state_ == State::Interacting)
        return request(State::Interacting);
    // A new frame replaces one that has not started, and the test of every pixel must not be lost that way.
    if (state_ == State::Refining && content_.hasLoops) {
        hasSkippedTime_ = true;
        return std::nullopt;
    }
    return request(State::Animating);
}

std::optional<Pacer::Request> Pacer::frameDrawn(const Outcome& outcome)
{
    resolution_.noteFrame(outcome.milliseconds, outcome.coarseness, outcome.hasCompiled);
    if (!outcome.isNewest)
        return std::nullopt;
    isFrameInFlight_ = false;
    needsRefining_ |= !resolution_.isFinal(outcome.coarseness);
    return state_ == State::Interacting ? std::nullopt : refineOrRest();
}

std::optional<Pacer::Request> Pacer::wake()
{
    if (state_ != State::Interacting || clock_() < pauseEnds_)
        return std::nullopt;
    return refineOrRest();
}

std::optional<std::chrono::milliseconds> Pacer::timeUntilWake() const
{
    if (state_ != State::Interacting)
        return std::nullopt;
    using std::chrono::milliseconds;
    return std::max(milliseconds(0), std::chrono::ceil<milliseconds>(pauseEnds_ - clock_()));
}

std::optional<Pacer::Request> Pacer::refineOrRest()
{
    if (std::exchange(needsRefining_, false))
        return request(State::Refining);
    if (hasSkippedTime_)
        return request(State::Animating);
    state_ = State::Resting;
    return std::nullopt;
}

/// Enters `state`, and returns the kind of frame that it draws.
Pacer::Request Pacer::request(State state)
{
    state_ = state;
    isFrameInFlight_ = true;
    hasSkippedTime_ = false;
    Request frame{.triesEveryPixel = state == State::Refining && content_.hasLoops};
    if (adaptsResolution_ && !content_.needsEveryPixel) {
        const bool isInteracting = state == State::Interacting;
        frame.coarseness = isInteracting ? resolution_.whileBusy() : resolution_.atRest();
        frame.isImpatient = isInteracting && content_.hasLoops;
    }
    return frame;
}

} // namespace shaderpot
