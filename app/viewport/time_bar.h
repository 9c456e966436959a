#pragma once

#include <QWidget>

class QAction;

namespace shaderpot {

class Playback;

/// Play, pause and scrub.
class TimeBar : public QWidget {
    Q_OBJECT
public:
    explicit TimeBar(Playback& playback);

    QAction* playAction() const { return play_; }
    QAction* rewindAction() const { return rewind_; }

private:
    QAction* play_;
    QAction* rewind_;
};

} // namespace shaderpot
