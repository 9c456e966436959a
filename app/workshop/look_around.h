#pragma once

#include "app/workshop/workbench.h"
#include "core/scene/camera.h"

#include <QWidget>

namespace shaderpot {

/// Shows the sky from inside the cube. It is drawn on the CPU by the code that resamples skies, so it needs
/// no graphics device.
class LookAround : public QWidget {
    Q_OBJECT
public:
    explicit LookAround(const Workbench& bench);

    void lookAlong(glm::vec3 direction);
    /// Whether the picture on show is that of the present sky and direction.
    bool isSettled() const { return worker_.isIdle(); }

    QSize sizeHint() const override { return {460, 420}; }
    QSize minimumSizeHint() const override { return {240, 180}; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void turn(QPointF pixels);
    void zoom(float steps);
    void redraw();

    const Workbench& bench_;
    Camera camera_{glm::vec3(0), {0, 0, 1}, 90};
    QPointF lastMouse_;
    QImage picture_;
    bool isStale_ = false;
    LatestJobWorker worker_;
};

} // namespace shaderpot
