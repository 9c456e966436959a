#pragma once

#include "core/lang/assist/symbols.h"

#include <QFrame>

class QLabel;
class QTreeWidget;

namespace shaderpot {

/// The popup that lists completions, with an explanation of the current one below. It never takes the focus;
/// Completer passes the keys on to it.
class CompletionList : public QFrame {
    Q_OBJECT

public:
    explicit CompletionList(QWidget* editor);

    void present(const std::vector<const assist::Symbol*>& choices, QPoint anchor, int lineHeight);
    void step(int rows);
    QString current() const;
    QStringList names() const;

Q_SIGNALS:
    void chosen();

private:
    QTreeWidget* list_;
    QLabel* explanation_;
};

} // namespace shaderpot
