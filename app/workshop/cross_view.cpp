#include "app/workshop/cross_view.h"

#include "app/theme/theme.h"

#include <QApplication>
#include <QFileInfo>
#include <QMouseEvent>
#include <QPainter>
#include <QTextDocument>
#include <QToolTip>

namespace shaderpot {

namespace {

constexpr double gap = 6;
constexpr double margin = 14;
constexpr double badgeRadius = 9;
constexpr QColor fitColor(0x2f, 0xa8, 0x5c);
constexpr QColor misfitColor(0xe5, 0x48, 0x4d);

void paintLabel(QPainter& painter, QRectF area, Qt::Alignment corner, const QString& text)
{
    const QString shown = painter.fontMetrics().elidedText(text, Qt::ElideLeft, int(area.width()) - 10);
    const QRectF box =
        painter.boundingRect(area.adjusted(5, 1, -5, -1), int(corner), shown).adjusted(-5, -1, 5, 1);
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(0, 0, 0, 150));
    painter.drawRoundedRect(box, 3, 3);
    painter.setPen(Qt::white);
    painter.drawText(box, Qt::AlignCenter, shown);
}

QString roleOf(int face)
{
    const QString roles[] = {CrossView::tr("right"),  CrossView::tr("left"),  CrossView::tr("top"),
                             CrossView::tr("bottom"), CrossView::tr("front"), CrossView::tr("back")};
    return roles[face];
}

} // namespace

CrossView::CrossView(Workbench& bench) : bench_(bench)
{
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setAccessibleName(tr("The six faces"));
    connect(&bench, &Workbench::displayChanged, this, qOverload<>(&QWidget::update));
}

QRectF CrossView::slotRect(int face) const
{
    const double pitch = std::floor(std::min((width() - 2 * margin) / 4, (height() - 2 * margin) / 3));
    const QPointF corner(std::floor((width() - 4 * pitch + gap) / 2),
                         std::floor((height() - 3 * pitch + gap) / 2));
    return {corner + QPointF(cellOf(Layout::CrossH, face)) * pitch, QSizeF(pitch - gap, pitch - gap)};
}

std::optional<int> CrossView::slotAt(QPointF place) const
{
    for (int face = 0; face < 6; ++face) {
        if (slotRect(face).contains(place))
            return face;
    }
    return std::nullopt;
}

QLineF CrossView::edgeLine(FaceEdge edge) const
{
    const QRectF around = slotRect(edge.face).adjusted(-gap / 2, -gap / 2, gap / 2, gap / 2);
    const QPointF corners[] = {around.topLeft(), around.topRight(), around.bottomRight(),
                               around.bottomLeft()};
    const QLineF line(corners[edge.side], corners[(edge.side + 1) % 4]);
    return {line.pointAt(gap / line.length()), line.pointAt(1 - gap / line.length())};
}

std::optional<int> CrossView::seamAt(QPointF place) const
{
    for (int seam = 0; seam < 12; ++seam) {
        for (const FaceEdge edge : {cubeSeams()[seam].first, cubeSeams()[seam].second}) {
            if (bench_.display().seams[seam] &&
                QLineF(edgeLine(edge).center(), place).length() <= badgeRadius + 2)
                return seam;
        }
    }
    return std::nullopt;
}

QString CrossView::tipAt(QPointF place) const
{
    if (const std::optional<int> seam = seamAt(place)) {
        const SeamFit fit = *bench_.display().seams[*seam];
        return (fit.fits ? tr("%1 and %2 fit: they differ by %3 of 255. Click to look at the seam.")
                         : tr("%1 and %2 do not fit: they differ by %3 of 255. Click to look at the seam."))
            .arg(faceAxes[cubeSeams()[*seam].first.face], faceAxes[cubeSeams()[*seam].second.face])
            .arg(fit.cost, 0, 'f', 1);
    }
    const std::optional<int> face = slotAt(place);
    if (!face || bench_.assembly().pieces[*face].isEmpty())
        return face ? tr("Drop an image here, or double-click to choose one") : QString();
    const Piece& piece = bench_.assembly().pieces[*face];
    return tr("%1\n%2x%3. Drag it onto another face to swap them.")
        .arg(piece.file)
        .arg(piece.levels[0].width())
        .arg(piece.levels[0].height());
}

bool CrossView::event(QEvent* event)
{
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const QString tip = tipAt(help->pos());
    QToolTip::showText(help->globalPos(),
                       tip.isEmpty() ? tip : Qt::convertFromPlainText(tip, Qt::WhiteSpaceNormal), this);
    return true;
}

void CrossView::paintSlot(QPainter& painter, int face) const
{
    const Theme& theme = Theme::of(palette());
    const QRectF area = slotRect(face);
    const QImage& picture = bench_.display().faces[face];
    const Piece& piece = bench_.assembly().pieces[face];
    if (picture.isNull()) {
        painter.setPen(QPen(theme.faintText, 1, Qt::DashLine));
        painter.setBrush(theme.base);
        painter.drawRoundedRect(area.adjusted(0.5, 0.5, -0.5, -0.5), 4, 4);
        painter.setPen(theme.faintText);
        painter.drawText(area, Qt::AlignCenter, QString(faceAxes[face]) + '\n' + roleOf(face));
    } else {
        const QSize pixels = (area.size() * devicePixelRatioF()).toSize();
        painter.drawImage(area, picture.scaled(pixels, Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
        const QRectF inside = area.adjusted(5, 5, -5, -5);
        paintLabel(painter, inside, Qt::AlignLeft | Qt::AlignTop, faceAxes[face]);
        const auto [turns, isMirrored] = piece.orientation;
        if (piece.orientation != Orientation())
            paintLabel(
                painter, inside, Qt::AlignRight | Qt::AlignTop,
                ((isMirrored ? "↔ " : "") + (turns ? QString("%1°").arg(90 * turns) : QString())).trimmed());
        if (!piece.part)
            paintLabel(painter, inside.adjusted(0, 0, 0, -4), Qt::AlignLeft | Qt::AlignBottom,
                       QFileInfo(piece.file).fileName());
    }
    if (face == selected_ || (dragged_ && slotAt(*dragged_) == face)) {
        painter.setPen(QPen(theme.accent, 3));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(area.adjusted(1.5, 1.5, -1.5, -1.5));
    }
}

void CrossView::paintSeam(QPainter& painter, int seam) const
{
    const std::optional<SeamFit>& fit = bench_.display().seams[seam];
    if (!fit)
        return;
    const QColor color = fit->fits ? fitColor : misfitColor;
    const bool isHovered = hoveredSeam_ == seam;
    for (const FaceEdge edge : {cubeSeams()[seam].first, cubeSeams()[seam].second}) {
        const QLineF line = edgeLine(edge);
        painter.setPen(QPen(color, isHovered ? 6 : fit->fits ? 2 : 4, Qt::SolidLine, Qt::RoundCap));
        painter.drawLine(line);
        painter.save();
        painter.translate(line.center());
        painter.setPen(QPen(isHovered ? palette().text().color() : palette().window().color(), 1.5));
        painter.setBrush(color);
        painter.drawEllipse(QPointF(), badgeRadius, badgeRadius);
        // The marks differ in shape as well as in colour, for those who cannot tell red from green.
        painter.setPen(QPen(Qt::white, 1.8, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        if (fit->fits)
            painter.drawPolyline(QPolygonF({{-3.8, 0.2}, {-1.2, 3}, {3.8, -3}}));
        else
            painter.drawLines(QList<QLineF>{{-3, -3, 3, 3}, {-3, 3, 3, -3}});
        painter.restore();
    }
}

void CrossView::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    for (int face = 0; face < 6; ++face)
        paintSlot(painter, face);
    for (int seam = 0; seam < 12; ++seam)
        paintSeam(painter, seam);
    if (bench_.isEmpty()) {
        const QRectF free(slotRect(2).topRight(), slotRect(5).topRight());
        painter.setPen(palette().text().color());
        painter.drawText(free.adjusted(20, 0, -8, -gap), Qt::AlignVCenter | Qt::TextWordWrap,
                         tr("Drop six images here, or their folder, or just one of them.\n\nA cross, a "
                            "strip, a panorama, or a DDS or KTX cubemap works too."));
    }
    if (dragged_) {
        QRectF ghost({}, slotRect(selected_).size() / 2);
        ghost.moveCenter(*dragged_);
        painter.setOpacity(0.8);
        painter.drawImage(ghost, bench_.display().faces[selected_]);
    }
}

void CrossView::select(int face)
{
    selected_ = face;
    update();
    Q_EMIT selectionChanged();
    Q_EMIT directionChosen(faceFrame(face)[2]);
}

void CrossView::mousePressEvent(QMouseEvent* event)
{
    if (const std::optional<int> seam = seamAt(event->position())) {
        Q_EMIT directionChosen(faceFrame(cubeSeams()[*seam].first.face)[2] +
                               faceFrame(cubeSeams()[*seam].second.face)[2]);
    } else if (const std::optional<int> face = slotAt(event->position())) {
        select(*face);
        if (event->button() == Qt::LeftButton && !bench_.assembly().pieces[*face].isEmpty())
            pressed_ = event->position();
    }
}

void CrossView::mouseMoveEvent(QMouseEvent* event)
{
    if (pressed_ &&
        (dragged_ || QLineF(*pressed_, event->position()).length() > QApplication::startDragDistance()))
        dragged_ = event->position();
    const std::optional<int> seam = dragged_ ? std::nullopt : seamAt(event->position());
    if (std::exchange(hoveredSeam_, seam) != seam || dragged_)
        update();
}

void CrossView::mouseReleaseEvent(QMouseEvent* event)
{
    const std::optional<int> target = dragged_ ? slotAt(event->position()) : std::nullopt;
    pressed_.reset();
    dragged_.reset();
    if (target && target != selected_) {
        bench_.swap(selected_, *target);
        select(*target);
    }
    update();
}

void CrossView::mouseDoubleClickEvent(QMouseEvent* event)
{
    if (!seamAt(event->position()) && slotAt(event->position()))
        Q_EMIT fileWanted();
}

void CrossView::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    const QPoint step((key == Qt::Key_Right) - (key == Qt::Key_Left),
                      (key == Qt::Key_Down) - (key == Qt::Key_Up));
    if (step.isNull())
        return QWidget::keyPressEvent(event);
    // The selection moves to the neighbour on the cube, not on the cross, so that every arrow key leads to a
    // face.
    const int next = faceAt(faceFrame(selected_) * glm::vec3(step.x(), step.y(), 0));
    if (event->modifiers().testFlag(Qt::ShiftModifier))
        bench_.swap(selected_, next);
    select(next);
}

} // namespace shaderpot
