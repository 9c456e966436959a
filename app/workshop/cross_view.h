#pragma once

#include "app/workshop/workbench.h"

#include <QWidget>

namespace shaderpot {

/// Shows the cube's six faces unfolded into a cross, with a mark on each seam that says whether it fits. A
/// slot is the place of one face. Dragging one face onto another swaps them.
class CrossView : public QWidget {
    Q_OBJECT
public:
    explicit CrossView(Workbench& bench);

    int selected() const { return selected_; }
    QRectF slotRect(int face) const;
    std::optional<int> slotAt(QPointF place) const;

    QSize sizeHint() const override { return {720, 540}; }
    QSize minimumSizeHint() const override { return {400, 300}; }

Q_SIGNALS:
    void selectionChanged();
    /// The user has picked a face or a seam. `direction` points at it from the centre of the cube.
    void directionChosen(glm::vec3 direction);
    void fileWanted();

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// The line along the middle of the gap at that edge of a slot.
    QLineF edgeLine(FaceEdge edge) const;
    std::optional<int> seamAt(QPointF place) const;
    QString tipAt(QPointF place) const;
    void select(int face);
    void paintSlot(QPainter& painter, int face) const;
    void paintSeam(QPainter& painter, int seam) const;

    Workbench& bench_;
    int selected_ = 4;
    std::optional<int> hoveredSeam_;
    std::optional<QPointF> pressed_;
    std::optional<QPointF> dragged_;
};

} // namespace shaderpot
