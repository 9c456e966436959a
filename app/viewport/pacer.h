#pragma once

#include "app/viewport/resolution.h"

#include <chrono>
#include <functional>
#include <optional>

namespace shaderpot {

/// Decides when the viewport draws, and how finely. It is told what happens, and answers each event with the
/// frame to draw now, if any. It neither draws nor moves the shader's time on.
///
/// While the user works, speed counts: frames may be coarse, and only a few pixels are tested for endless
/// loops. Once the user pauses, the picture is refined: drawn again sharply, with every pixel tested.
///
///                  contentChanged(), in any state
///                             |
///                             v        pause; the picture is rough
///                        Interacting ------------------------------> Refining <--+
///                             |                                        |   |     | drawn, and still
///                      pause; |         drawn, and good enough         |   +-----+ too coarse
///            nothing to refine|    +-----------------------------------+
///                             v    v      timeAdvanced()
///                            Resting <------------------> Animating ---> Refining, if too coarse
///                                            drawn
class Pacer {
public:
    using TimePoint = std::chrono::steady_clock::time_point;
    using Clock = std::function<TimePoint()>;

    enum class State {
        Resting,     ///< No further frame is due. The last one may still be on its way.
        Interacting, ///< The user has changed something within the last `pause`.
        Refining,    ///< A better frame of the same content is being drawn.
        Animating,   ///< A frame is being drawn only because the shader's time has moved on.
    };

    /// What pacing needs to know about the picture.
    struct Content {
        bool hasLoops = false;
        /// A probe or a pin reads values at pixels of the screen, so none may be left out.
        bool needsEveryPixel = false;
    };

    /// How to draw one frame. The fields have the meanings of FramePacing's.
    struct Request {
        int coarseness = 1;
        bool triesEveryPixel = false;
        bool isImpatient = false;

        bool operator==(const Request&) const = default;
    };

    /// What the renderer reports about a frame.
    struct Outcome {
        bool isNewest = true; ///< No other frame has been requested since this one.
        double milliseconds = 0;
        int coarseness = 1;       ///< The renderer may have drawn more coarsely than it was asked to.
        bool hasCompiled = false; ///< The time includes the driver's compiling of shaders.
    };

    /// How long the user must do nothing before the picture is refined.
    static constexpr std::chrono::milliseconds pause{300};

    explicit Pacer(Clock clock = std::chrono::steady_clock::now);

    /// The user has changed the picture, or the window system has lost it. That is always drawn at once.
    Request contentChanged(const Content& content);
    /// Playback has moved the shader's time on, and nothing else has changed.
    std::optional<Request> timeAdvanced();
    std::optional<Request> frameDrawn(const Outcome& outcome);
    /// The owner calls this when timeUntilWake() has passed. Calling it early is harmless.
    std::optional<Request> wake();
    /// Empty unless the pacer is waiting for the user to pause.
    std::optional<std::chrono::milliseconds> timeUntilWake() const;

    State state() const { return state_; }
    /// Whether the last frame that was requested is on the screen, and no better one will follow.
    bool isUpToDate() const { return !isFrameInFlight_ && !needsRefining_; }

    /// While this is off, every frame is drawn at full resolution.
    void setAdaptsResolution(bool adapts) { adaptsResolution_ = adapts; }
    bool adaptsResolution() const { return adaptsResolution_; }
    /// For another shader, about whose speed the earlier frames say nothing.
    void forgetFrameTimes() { resolution_ = {}; }

private:
    Request request(State state);
    std::optional<Request> refineOrRest();

    Clock clock_;
    State state_ = State::Resting;
    TimePoint pauseEnds_;
    Content content_;
    Resolution resolution_;
    bool adaptsResolution_ = true;
    bool isFrameInFlight_ = false;
    bool needsRefining_ = false;
    bool hasSkippedTime_ = false; ///< Time has moved on since the last request.
};

} // namespace shaderpot
