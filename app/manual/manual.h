#pragma once

#include <QWidget>

class QListWidget;

namespace shaderpot {

class ManualPage;

/// The manual's window. It shows the pages of docs/, which are compiled into the program, beside a table of
/// contents.
class Manual : public QWidget {
    Q_OBJECT
public:
    explicit Manual(QWidget* parent);

    void present();

Q_SIGNALS:
    void activeChanged(bool isActive);

protected:
    void changeEvent(QEvent* event) override;

private:
    void follow(const QUrl& link);

    QListWidget* contents_;
    ManualPage* page_;
};

} // namespace shaderpot
