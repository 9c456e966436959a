#pragma once

#include "app/actions/action.h"

#include <deque>

class QAction;
class QActionGroup;

namespace shaderpot {

/// All the actions of one window. It makes a QAction from each definition, and keeps that in step with the
/// program's state. Nothing else enables, checks or renames those QActions.
class ActionRegistry : public QObject {
    Q_OBJECT
public:
    struct Entry {
        Action definition;
        QAction* action = nullptr;
    };

    /// Each QAction's object name is `namePrefix` followed by its id.
    explicit ActionRegistry(QObject* window, QString namePrefix = {});

    /// An id that is already taken is a bug, and ends the program.
    void add(Action definition);
    /// Registers a QAction that Qt makes and keeps up to date, such as the one that toggles a dock.
    void addExisting(const QString& id, QAction& action, const QString& hint);

    /// An unknown id is a bug, and ends the program.
    QAction& action(const QString& id) const;
    /// In the order in which they were added.
    const std::deque<Entry>& entries() const { return entries_; }

    /// Evaluates every action's predicates again. This happens by itself after any action has run.
    void refresh();
    /// Names a signal after which some predicate may give another answer.
    template <typename Sender, typename Signal>
    void refreshOn(const Sender& sender, Signal signal, Qt::ConnectionType type = Qt::AutoConnection)
    {
        connect(&sender, signal, this, &ActionRegistry::refresh, type);
    }

    /// Sets where the keys of all the actions work. At first, that is in their own window only.
    void setShortcutContext(Qt::ShortcutContext context);

private:
    const Entry* find(const QString& id) const;
    const Entry& insert(Action definition, QAction& action);
    QActionGroup& radioGroup(const QString& name);

    QString namePrefix_;
    std::deque<Entry> entries_; ///< A deque, so that adding an entry moves no other.
};

} // namespace shaderpot
