#pragma once

#include <QWidget>

class QLabel;

namespace shaderpot {

class Document;
class EffectCompiler;
class Preview;
class TimeBar;
class Viewport;

/// The viewport over its time bar. While the picture is not that of the text, both are marked in amber.
class ViewportPane : public QWidget {
    Q_OBJECT
public:
    ViewportPane(Document& document, Preview& preview, const EffectCompiler& compiler);

    Viewport& viewport() const { return *viewport_; }
    TimeBar& timeBar() const { return *timeBar_; }
    /// Empty while the picture is current.
    QString notice() const;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void showNotice();

    Preview& preview_;
    Viewport* viewport_;
    TimeBar* timeBar_;
    QLabel* badge_;
    QString drawingProblem_;
};

} // namespace shaderpot
