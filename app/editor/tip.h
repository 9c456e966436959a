#pragma once

#include <QLabel>

namespace shaderpot {

namespace assist {
struct Symbol;
}

/// A note that floats over the code. It is no window, so it never takes the focus from an input method.
class Tip : public QLabel {
    Q_OBJECT

public:
    explicit Tip(QWidget* editor);

    /// Each version's declaration, with one parameter marked, and the first explanation. `anchor` is the
    /// lower left of a line that is `lineHeight` high.
    void present(const std::vector<assist::Symbol>& versions, int argument, QPoint anchor, int lineHeight,
                 const QString& value = {});
};

/// Over the line at `anchor` if `prefersAbove` and there is room, and otherwise under it; always within the
/// view of the parent, which is an editor.
void placeBeside(QWidget& widget, QPoint anchor, int lineHeight, bool prefersAbove);

QString popupStyle(const char* selector);

} // namespace shaderpot
