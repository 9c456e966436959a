#include "app/document/playback.h"

#include <utility>

namespace shaderpot {

Playback::Playback()
{
    ticker_.setTimerType(Qt::PreciseTimer);
    ticker_.setInterval(16);
    connect(&ticker_, &QTimer::timeout, this, [this] { setTime(time_ + sinceTick_.nsecsElapsed() / 1e9); });
}

void Playback::setTime(double seconds)
{
    sinceTick_.start();
    if (std::exchange(time_, seconds) != seconds)
        Q_EMIT timeChanged();
}

void Playback::setPlaying(bool isPlaying)
{
    if (std::exchange(isPlaying_, isPlaying) != isPlaying)
        startOrStop();
}

void Playback::setNeeded(bool isNeeded)
{
    if (std::exchange(isNeeded_, isNeeded) != isNeeded)
        startOrStop();
}

void Playback::startOrStop()
{
    sinceTick_.start();
    if (isPlaying_ && isNeeded_)
        ticker_.start();
    else
        ticker_.stop();
    Q_EMIT stateChanged();
}

} // namespace shaderpot
