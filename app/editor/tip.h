#pragma once

#include <QLabel>

namespace shaderpot {

namespace assist {
struct Symbol;
}

/// A tool tip that floats over the code. It is a child widget rather than a window, so it never takes the
/// focus from an input method.
class Tip : public QLabel {
    Q_OBJECT

public:
    explicit Tip(QWidget* editor);

    /// Shows the declaration of each overload in `versions`, with the parameter at index `argument` marked
    /// (-1 marks none), then the first overload's explanation, then `value`. `anchor` is the lower left
    /// corner of the text that the tip is about, whose line is `lineHeight` pixels high.
    void present(const std::vector<assist::Symbol>& versions, int argument, QPoint anchor, int lineHeight,
                 const QString& value = {});
};

/// Shows a popup next to the line at `anchor`, within the view of its parent, which is an editor. It goes
/// below the line, unless `prefersAbove` or it does not fit there, and there is room above.
void placeBeside(QWidget& widget, QPoint anchor, int lineHeight, bool prefersAbove);

QString popupStyle(const char* selector);

} // namespace shaderpot
