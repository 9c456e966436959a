#pragma once

#include "app/theme/theme.h"

#include <QIcon>

class QAction;
class QKeySequence;
class QToolButton;

namespace shaderpot {

/// A drawing from resources/icons, in a colour of whichever theme is on, and sharp at any scale.
QIcon themedIcon(const QString& name, QColor Theme::*color = &Theme::text);

/// A flat button. `name` is its tool tip too.
QToolButton* iconButton(const QString& icon, const QString& name);

/// Gives an action its keys, a tool tip that names the first, and the icon of that name if there is one.
void describeAction(QAction& action, const QString& icon, const QList<QKeySequence>& keys);

} // namespace shaderpot
