#pragma once

#include <QWidget>

class QBoxLayout;
class QLabel;

namespace shaderpot {

class ActionRegistry;
class Banner;
class Preview;
class Viewport;
struct FrameReport;
struct Workspace;

/// The viewport, with banners above it and the time bar below. While the picture is not a true one of the
/// text, it gets an amber border, and an amber notice says why.
class ViewportPane : public QWidget {
    Q_OBJECT
public:
    ViewportPane(Workspace& workspace, ActionRegistry& actions);

    Viewport& viewport() const { return *viewport_; }
    /// Adds a hidden banner at the top.
    Banner& addBanner();
    /// Empty while the picture is current.
    QString notice() const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void takeReport(const FrameReport& report);
    void showNotice();
    void placeNotice();

    Preview& preview_;
    Viewport* viewport_;
    QWidget* timeBar_;
    QLabel* notice_;
    QLabel* resolution_;
    QBoxLayout* column_;
    QBoxLayout* bottomRow_;
    QString drawingProblem_;
};

} // namespace shaderpot
