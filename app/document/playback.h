#pragma once

#include <QElapsedTimer>
#include <QTimer>

namespace shaderpot {

/// The shader's time. It runs only while something reads it, so a still scene costs nothing.
class Playback : public QObject {
    Q_OBJECT
public:
    Playback();

    double time() const { return time_; }
    bool isPlaying() const { return isPlaying_; }
    bool isNeeded() const { return isNeeded_; }

    void setTime(double seconds);
    void setPlaying(bool isPlaying);
    void setNeeded(bool isNeeded);

Q_SIGNALS:
    void timeChanged();
    void stateChanged();

private:
    void startOrStop();

    double time_ = 0;
    bool isPlaying_ = true;
    bool isNeeded_ = false;
    QTimer ticker_;
    QElapsedTimer sinceTick_;
};

} // namespace shaderpot
