#pragma once

#include <QCoreApplication>
#include <QKeySequence>
#include <functional>

namespace shaderpot {

/// The definition of one thing that the user can ask a window to do. It does not say where it is offered:
/// menus and tool bars name it by its id.
///
/// The predicates read the program's state and keep none of their own. ActionRegistry::refresh() calls them
/// often, so they must be cheap.
struct Action {
    /// Unique in its window, never translated, and never changed. If resources/icons has a drawing of this
    /// name, that is the action's icon.
    QString id;
    /// The menu entry, with & before its mnemonic.
    QString text;
    /// One sentence on what it does, for the tool tip and the status bar.
    QString hint;
    /// The default shortcuts. Menus and tool tips show the first.
    QList<QKeySequence> keys;
    std::function<void()> run;

    /// Without this, the action is always enabled.
    std::function<bool()> isEnabled;
    /// With this, the action is a switch, and `run` should flip the state that this reads.
    std::function<bool()> isChecked;
    /// Switches with the same group are alternatives, and are shown as radio buttons.
    QString radioGroup;
    /// Names what the action would act on now. Menus show it after the text, as in "Undo Move the Light".
    std::function<QString()> subject;

    /// Another text and icon for some states, as Play turns into Pause.
    struct Variant {
        std::function<bool()> applies;
        QString text;
        QString icon;
    };
    Variant variant;

    Q_DECLARE_TR_FUNCTIONS(Action)
};

/// `usual`, followed by any other keys that the platform binds to `standard`.
QList<QKeySequence> withPlatformKeys(QList<QKeySequence> usual, QKeySequence::StandardKey standard);

} // namespace shaderpot
