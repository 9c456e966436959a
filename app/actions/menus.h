#pragma once

#include <QStringList>

class QAction;
class QMenu;
class QWidget;

// Helpers that put actions into menus and tool bars.
namespace shaderpot {

class ActionRegistry;

/// Stands for a separator in a list of action ids.
constexpr const char* menuSeparator = "-";

/// Appends the actions with these ids to a menu or a tool bar.
void appendActions(QWidget& menuOrToolBar, const ActionRegistry& actions, const QStringList& ids);

/// Appends a numbered entry to a menu that lists files or the like. The number is its mnemonic. Such entries
/// come and go with the list, so they are in no registry.
QAction* appendListEntry(QMenu& menu, const QString& name, const QString& hint);

/// Shows `hint` in the status bar, and in a tool tip under the action's present text and first key.
void setHint(QAction& action, const QString& hint);

} // namespace shaderpot
