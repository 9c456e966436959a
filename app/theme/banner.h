#pragma once

#include <QWidget>
#include <functional>

class QLabel;

namespace shaderpot {

/// A strip with a message and buttons. Unlike a dialog, it neither takes the focus nor blocks the window.
class Banner : public QWidget {
public:
    struct Choice {
        QString title;
        std::function<void()> act;
    };

    /// A banner starts hidden. It needs a parent from the start, or present() would open it as a window.
    explicit Banner(QWidget& parent);

    void present(const QString& message, const std::vector<Choice>& choices);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QLabel* message_;
    QWidgetList buttons_;
};

} // namespace shaderpot
