#include "app/viewport/time_bar.h"

#include "app/actions/action_registry.h"
#include "app/document/playback.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QSlider>
#include <QToolButton>

namespace shaderpot {

namespace {

constexpr int ticksPerSecond = 100;
constexpr int shortestTimeline = 20 * ticksPerSecond;

void registerPlaybackActions(ActionRegistry& actions, Playback& playback)
{
    const auto isNeeded = [&playback] { return playback.isNeeded(); };
    actions.add({.id = "play",
                 .text = Action::tr("&Play"),
                 .hint = Action::tr("Starts or stops the shader's time"),
                 .keys = {Qt::CTRL | Qt::Key_P},
                 .run = [&playback] { playback.setPlaying(!playback.isPlaying()); },
                 .isEnabled = isNeeded,
                 .variant = {.applies = [&playback] { return playback.isPlaying() && playback.isNeeded(); },
                             .text = Action::tr("&Pause"),
                             .icon = "pause"}});
    actions.add({.id = "rewind",
                 .text = Action::tr("&Rewind"),
                 .hint = Action::tr("Sets the time back to zero"),
                 .keys = {Qt::CTRL | Qt::SHIFT | Qt::Key_P},
                 .run = [&playback] { playback.setTime(0); },
                 .isEnabled = isNeeded});
    actions.refreshOn(playback, &Playback::stateChanged);
}

} // namespace

TimeBar::TimeBar(Playback& playback, ActionRegistry& actions)
    : playback_(playback), slider_(new QSlider(Qt::Horizontal)), seconds_(new QLabel)
{
    registerPlaybackActions(actions, playback);
    slider_->setAccessibleName(tr("Time"));
    slider_->setSingleStep(ticksPerSecond / 20);
    slider_->setPageStep(ticksPerSecond);
    seconds_->setMinimumWidth(fontMetrics().horizontalAdvance("000.00 s"));
    seconds_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(2);
    for (const char* id : {"rewind", "play"}) {
        auto* button = new QToolButton;
        button->setAutoRaise(true);
        button->setDefaultAction(&actions.action(id));
        row->addWidget(button);
    }
    row->addWidget(slider_, 1);
    row->addWidget(seconds_);

    connect(&playback, &Playback::timeChanged, this, &TimeBar::showTime);
    connect(&playback, &Playback::stateChanged, this, &TimeBar::showWhetherTimeIsNeeded);
    connect(slider_, &QSlider::valueChanged, this, [&playback](int ticks) {
        playback.setPlaying(false);
        playback.setTime(double(ticks) / ticksPerSecond);
    });
    showTime();
    showWhetherTimeIsNeeded();
}

/// The timeline doubles in length whenever the time runs past its end. It never shrinks during a drag.
void TimeBar::showTime()
{
    const int ticks = int(std::min(playback_.time() * ticksPerSecond, 1e9));
    int length = slider_->isSliderDown() ? slider_->maximum() : shortestTimeline;
    while (length < ticks)
        length *= 2;
    const QSignalBlocker blocker(slider_);
    slider_->setMaximum(length);
    slider_->setValue(ticks);
    seconds_->setText(tr("%1 s").arg(playback_.time(), 0, 'f', 2));
}

void TimeBar::showWhetherTimeIsNeeded()
{
    setEnabled(playback_.isNeeded());
    setToolTip(playback_.isNeeded() ? QString()
                                    : tr("Time runs when the shader reads _Time, _SinTime or _CosTime"));
}

} // namespace shaderpot
