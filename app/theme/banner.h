#pragma once

#include <QWidget>
#include <functional>

class QLabel;

namespace shaderpot {

/// A strip that tells of something and offers what to do, without taking the keyboard as a dialog would.
class Banner : public QWidget {
public:
    struct Choice {
        QString title;
        std::function<void()> act;
    };

    /// Without a parent, present() would open it as a window.
    explicit Banner(QWidget& parent);

    void present(const QString& message, const std::vector<Choice>& choices);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QLabel* message_;
    QWidgetList buttons_;
};

} // namespace shaderpot
