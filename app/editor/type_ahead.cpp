#include "app/editor/type_ahead.h"

#include "app/editor/assist_worker.h"

#include <QApplication>
#include <QKeyEvent>
#include <QScopedValueRollback>
#include <QWidget>

namespace shaderpot {

namespace {

bool isTyping(const QEvent& event)
{
    return event.type() == QEvent::KeyPress || event.type() == QEvent::InputMethod;
}

/// Input arrives at a window and is then passed on to a widget, so a filter sees it twice. Keys are held on
/// their way to the widget, after Qt has picked out the shortcuts. Clicks are held at the window, before they
/// can move the focus.
bool isInputToHold(const QObject& receiver, const QEvent& event)
{
    switch (event.type()) {
    case QEvent::MouseButtonPress:
    case QEvent::MouseButtonDblClick:
    case QEvent::MouseButtonRelease: return receiver.isWindowType();
    case QEvent::Shortcut: return true;
    default: return isTyping(event) && receiver.isWidgetType();
    }
}

} // namespace

void TypeAhead::holdInputFor(AssistWorker& worker)
{
    awaited_ = &worker;
    connect(&worker, &AssistWorker::settled, this, &TypeAhead::replaySoon, Qt::UniqueConnection);
    connect(&worker, &QObject::destroyed, this, &TypeAhead::replaySoon, Qt::UniqueConnection);
    qApp->installEventFilter(this);
}

void TypeAhead::holdInputFor(AssistWorker& worker, QObject& receiver, const QKeyEvent& key)
{
    // It goes to the front, because it may itself be a replayed key, with later ones queued behind it.
    held_.push_front({&receiver, std::unique_ptr<QEvent>(key.clone())});
    holdInputFor(worker);
}

bool TypeAhead::isWaiting() const
{
    return awaited_ && awaited_->isPending();
}

bool TypeAhead::eventFilter(QObject* receiver, QEvent* event)
{
    if (isIdle() || event == replaying_ || !isInputToHold(*receiver, *event))
        return false;
    held_.push_back({receiver, std::unique_ptr<QEvent>(event->clone())});
    return true;
}

void TypeAhead::replaySoon()
{
    QMetaObject::invokeMethod(this, &TypeAhead::replayNext, Qt::QueuedConnection);
}

/// Replays one event for each turn of the event loop. If that event opens a modal dialog, the rest are then
/// delivered from the dialog's loop, instead of waiting for it to close.
void TypeAhead::replayNext()
{
    if (isWaiting())
        return;
    awaited_ = nullptr;
    if (held_.empty())
        return qApp->removeEventFilter(this);
    const HeldEvent next = std::move(held_.front());
    held_.pop_front();
    replaySoon();

    // The answer may have moved the focus, as going to a definition in another file does.
    QWidget* focus = QApplication::focusWidget();
    QObject* receiver = isTyping(*next.event) && focus ? focus : next.receiver.data();
    const QScopedValueRollback<const QEvent*> replaying(replaying_, next.event.get());
    if (receiver)
        QCoreApplication::sendEvent(receiver, next.event.get());
}

} // namespace shaderpot
