#include "app/viewport/time_bar.h"

#include "app/document/playback.h"
#include "app/theme/icons.h"

#include <QAction>
#include <QHBoxLayout>
#include <QLabel>
#include <QSlider>
#include <QToolButton>

namespace shaderpot {

namespace {
constexpr int ticksPerSecond = 100;
constexpr int shortestTimeline = 20 * ticksPerSecond;
} // namespace

TimeBar::TimeBar(Playback& playback) : play_(new QAction(this)), rewind_(new QAction(tr("&Rewind"), this))
{
    describeAction(*rewind_, "rewind", tr("Sets the time back to zero"), {Qt::CTRL | Qt::SHIFT | Qt::Key_P});
    auto* slider = new QSlider(Qt::Horizontal);
    slider->setAccessibleName(tr("Time"));
    slider->setSingleStep(ticksPerSecond / 20);
    slider->setPageStep(ticksPerSecond);
    auto* seconds = new QLabel;
    seconds->setMinimumWidth(fontMetrics().horizontalAdvance("000.00 s"));
    seconds->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(2);
    for (QAction* action : {rewind_, play_}) {
        auto* button = new QToolButton;
        button->setAutoRaise(true);
        button->setDefaultAction(action);
        row->addWidget(button);
    }
    row->addWidget(slider, 1);
    row->addWidget(seconds);

    const auto showTime = [=, &playback] {
        const int ticks = int(std::min(playback.time() * ticksPerSecond, 1e9));
        int length = slider->isSliderDown() ? slider->maximum() : shortestTimeline;
        while (length < ticks)
            length *= 2;
        const QSignalBlocker blocker(slider);
        slider->setMaximum(length);
        slider->setValue(ticks);
        seconds->setText(tr("%1 s").arg(playback.time(), 0, 'f', 2));
    };
    const auto showState = [this, &playback] {
        const bool isRunning = playback.isPlaying() && playback.isNeeded();

        play_->setText(isRunning ? tr("&Pause") : tr("&Play"));
        describeAction(*play_, isRunning ? "pause" : "play", tr("Starts or stops the shader's time"),
                       {Qt::CTRL | Qt::Key_P});
        setEnabled(playback.isNeeded());
        play_->setEnabled(playback.isNeeded());
        rewind_->setEnabled(playback.isNeeded());
        setToolTip(playback.isNeeded() ? QString()
                                       : tr("Time runs when the shader reads _Time, _SinTime or _CosTime"));
    };
    connect(&playback, &Playback::timeChanged, this, showTime);
    connect(&playback, &Playback::stateChanged, this, showState);
    connect(play_, &QAction::triggered, this, [&playback] { playback.setPlaying(!playback.isPlaying()); });
    connect(rewind_, &QAction::triggered, this, [&playback] { playback.setTime(0); });
    connect(slider, &QSlider::valueChanged, this, [&playback](int ticks) {
        playback.setPlaying(false);
        playback.setTime(double(ticks) / ticksPerSecond);
    });
    showTime();
    showState();
}

} // namespace shaderpot
