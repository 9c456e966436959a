#pragma once

#include <QWidget>

class QLabel;
class QSlider;

namespace shaderpot {

class ActionRegistry;
class Playback;

/// Plays, pauses and scrubs the shader's time.
class TimeBar : public QWidget {
    Q_OBJECT
public:
    /// Adds the actions "play" and "rewind" to `actions`.
    TimeBar(Playback& playback, ActionRegistry& actions);

private:
    void showTime();
    void showWhetherTimeIsNeeded();

    Playback& playback_;
    QSlider* slider_;
    QLabel* seconds_;
};

} // namespace shaderpot
