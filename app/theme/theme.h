#pragma once

#include <QColor>

class QPalette;

namespace shaderpot {

struct Theme {
    enum class Kind { Dark, Light };

    QColor window;
    QColor base; ///< Behind text that can be edited.
    QColor button;
    QColor border;
    QColor text;
    QColor faintText;
    QColor accent;
    QColor selection;
    QColor error;
    QColor warning;

    // Code
    QColor comment;
    QColor keyword;
    QColor type;
    QColor function;
    QColor number;
    QColor string;
    QColor directive;
    QColor builtIn;

    static const Theme& of(Kind kind);
    /// The theme that gave a widget this palette. Widgets ask again on QEvent::PaletteChange.
    static const Theme& of(const QPalette& palette);
};

void applyTheme(Theme::Kind kind);

/// `amount` of `over` on `under`.
QColor mixed(const QColor& under, const QColor& over, float amount);

} // namespace shaderpot
