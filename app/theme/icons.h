#pragma once

#include "app/theme/theme.h"

#include <QIcon>

class QToolButton;

namespace shaderpot {

/// An SVG icon from resources/icons. It is drawn on demand, so it follows the theme and is sharp at any
/// scale.
QIcon themedIcon(const QString& name, QColor Theme::*color = &Theme::text);

/// A flat button that shows only an icon. `name` is its accessible name and its tool tip.
QToolButton* iconButton(const QString& icon, const QString& name);

/// Escapes the user's text for a menu, a tab or a button, where a single & would mark a mnemonic.
QString plainActionText(QString text);

} // namespace shaderpot
