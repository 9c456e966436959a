#pragma once

#include <QColor>

class QPalette;

namespace shaderpot {

struct Theme {
    enum class Kind { Dark, Light };

    QColor window;
    QColor base; ///< The background of text that can be edited.
    QColor button;
    QColor border;
    QColor text;
    QColor faintText;
    QColor accent;
    QColor selection;
    QColor error;
    QColor warning;

    // The colours of syntax highlighting
    QColor comment;
    QColor keyword;
    QColor type;
    QColor function;
    QColor number;
    QColor string;
    QColor directive;
    QColor builtIn;

    static const Theme& of(Kind kind);
    /// The theme that a palette was made from. Widgets should ask again on QEvent::PaletteChange.
    static const Theme& of(const QPalette& palette);
};

void applyTheme(Theme::Kind kind);

/// Blends linearly from `under`, at an `amount` of 0, to `over`, at 1.
QColor mixed(const QColor& under, const QColor& over, float amount);

} // namespace shaderpot
