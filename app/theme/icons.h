#pragma once

#include "app/theme/theme.h"

#include <QIcon>

class QAction;
class QKeySequence;
class QMenu;
class QToolButton;

namespace shaderpot {

/// A drawing from resources/icons, in a colour of whichever theme is on, and sharp at any scale.
QIcon themedIcon(const QString& name, QColor Theme::*color = &Theme::text);

/// A flat button. `name` is its tool tip too.
QToolButton* iconButton(const QString& icon, const QString& name);

/// Gives an action its keys, and the icon of that name if there is one. Its tool tip names the first key, and
/// goes on with `hint`, which the status bar shows too.
void describeAction(QAction& action, const QString& icon, const QString& hint,
                    const QList<QKeySequence>& keys);

/// An entry of a menu that lists files or the like. Its number is its key.
QAction* addListEntry(QMenu& menu, const QString& name, const QString& hint);

/// For a user's text in a menu, a tab or a button, where & would mark a key.
QString plainActionText(QString text);

} // namespace shaderpot
