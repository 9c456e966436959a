#pragma once

#include <QEvent>
#include <QObject>
#include <QPointer>
#include <deque>
#include <memory>

class QKeyEvent;

namespace shaderpot {

class AssistWorker;

/// Keeps input in order while its meaning depends on an answer that is still being worked out. Tab, for
/// example, inserts a completion if there turns out to be one, and a tab otherwise. Such a key and all input
/// after it are queued, and are replayed once the answer has been used. Fast typing therefore gives the same
/// text as slow typing, and the GUI thread never blocks.
class TypeAhead : public QObject {
    Q_OBJECT
public:
    /// Queues the application's input from now until `worker` has no question pending.
    void holdInputFor(AssistWorker& worker);
    /// The same, starting with a key that is being delivered to `receiver` just now.
    void holdInputFor(AssistWorker& worker, QObject& receiver, const QKeyEvent& key);

    bool isIdle() const { return !isWaiting() && held_.empty(); }

protected:
    bool eventFilter(QObject* receiver, QEvent* event) override;

private:
    struct HeldEvent {
        QPointer<QObject> receiver;
        std::unique_ptr<QEvent> event;
    };

    bool isWaiting() const;
    void replaySoon();
    void replayNext();

    QPointer<AssistWorker> awaited_;
    std::deque<HeldEvent> held_;
    const QEvent* replaying_ = nullptr;
};

} // namespace shaderpot
