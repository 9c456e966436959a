#include "app/viewport/viewport_pane.h"

#include "app/document/workspace.h"
#include "app/theme/banner.h"
#include "app/viewport/compare_bar.h"
#include "app/viewport/probe_bar.h"
#include "app/viewport/time_bar.h"
#include "app/viewport/viewport.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPainter>

namespace shaderpot {

namespace {
constexpr QColor amber(0xf0, 0xb8, 0x4c);
constexpr int border = 2;
constexpr int noticePadding = 8;

/// Offers the full-screen mode while the shader looks like an image effect and the user has not chosen.
Banner* makeImageEffectOffer(QWidget& pane, Document& document, Preview& preview)
{
    auto* banner = new Banner(pane);
    const auto choose = [&document](DrawMode mode) {
        return [&document, mode] {
            document.changeLook(ViewportPane::tr("Change the Mode"),
                                [&](Look& look) { look.scene.mode = mode; });
            document.endGesture();
        };
    };
    banner->present(ViewportPane::tr("This looks like an image effect."),
                    {{ViewportPane::tr("Draw It over the Scene"), choose(DrawMode::Screen)},
                     {ViewportPane::tr("Keep It on the Mesh"), choose(DrawMode::Mesh)}});
    banner->hide();
    QObject::connect(&preview, &Preview::frameChanged, banner, [banner, &document, &preview] {
        banner->setVisible(preview.effect() && preview.effect()->looksLikeImageEffect &&
                           document.look().scene.mode == DrawMode::Automatic);
    });
    return banner;
}

} // namespace

ViewportPane::ViewportPane(Workspace& workspace, ActionRegistry& actions)
    : preview_(workspace.preview), viewport_(new Viewport(workspace.document, preview_, workspace.compiler)),
      timeBar_(new TimeBar(preview_.playback(), actions)), notice_(new QLabel), resolution_(new QLabel),
      column_(new QVBoxLayout(this)), bottomRow_(new QHBoxLayout)
{
    notice_->setObjectName("notice");
    notice_->setTextFormat(Qt::PlainText);
    notice_->setStyleSheet(
        QString("background: %1; color: #20242a; padding: 0 %2px").arg(amber.name()).arg(noticePadding));
    notice_->setMinimumWidth(1); // Its text must not widen the pane.
    notice_->hide();
    resolution_->setObjectName("resolution");
    resolution_->setToolTip(
        tr("The picture gets sharp again when you pause, unless that would take many seconds"));
    resolution_->setForegroundRole(QPalette::PlaceholderText);
    resolution_->setContentsMargins(8, 0, 0, 0);
    resolution_->setMinimumWidth(1);
    resolution_->hide();

    bottomRow_->setContentsMargins(0, 0, 6, 0);
    bottomRow_->setSpacing(4);
    bottomRow_->addWidget(notice_);
    bottomRow_->addWidget(timeBar_, 1);
    bottomRow_->addWidget(resolution_);
    column_->setContentsMargins(border, border, border, border);
    column_->setSpacing(border);
    column_->addWidget(makeImageEffectOffer(*this, workspace.document, preview_));
    column_->addWidget(viewport_, 1);
    column_->addWidget(new CompareBar(preview_));
    column_->addWidget(new ProbeBar(preview_, *viewport_));
    column_->addLayout(bottomRow_);

    connect(&preview_, &Preview::compiled, this, &ViewportPane::showNotice);
    connect(&preview_, &Preview::editsWait, this, &ViewportPane::showNotice);
    connect(viewport_, &Viewport::frameDrawn, this, &ViewportPane::takeReport);
}

Banner& ViewportPane::addBanner()
{
    auto* banner = new Banner(*this);
    column_->insertWidget(0, banner);
    return *banner;
}

void ViewportPane::takeReport(const FrameReport& report)
{
    resolution_->setText(tr("Slow shader: 1/%1 resolution").arg(report.coarseness));
    resolution_->setVisible(report.coarseness > 1);
    drawingProblem_ = report.problem.isEmpty() && !report.warnings.empty()
                          ? tr("The loop on line %1 was cut short").arg(report.warnings[0].line)
                          : report.problem;
    showNotice();
}

QString ViewportPane::notice() const
{
    return notice_->text();
}

void ViewportPane::showNotice()
{
    const QString text = preview_.hasWaitingEdits()      ? tr("Compiling is paused: F5 shows your edits")
                         : preview_.compilation().effect ? drawingProblem_
                         : preview_.effect()             ? tr("Stale: this is the last shader that compiled")
                                                         : tr("Nothing to draw until the errors are fixed");
    if (text == notice_->text())
        return;
    notice_->setText(text);
    notice_->setToolTip(text);
    placeNotice();
    notice_->setVisible(!text.isEmpty());
    update();
}

/// A notice that fits stands beside the time bar, so that the picture keeps its size as errors come and go. A
/// longer one gets the pane's whole width, above the time bar, and wraps.
void ViewportPane::placeNotice()
{
    const int room = width() - 2 * border - timeBar_->minimumSizeHint().width() - bottomRow_->spacing() -
                     bottomRow_->contentsMargins().right();
    const QRect text = notice_->fontMetrics().boundingRect(QRect(), 0, notice_->text());
    const bool needsOwnRow = text.width() + 2 * noticePadding > room;
    if (needsOwnRow == notice_->wordWrap())
        return;
    notice_->setWordWrap(needsOwnRow);
    (needsOwnRow ? bottomRow_ : column_)->removeWidget(notice_);
    if (needsOwnRow)
        column_->insertWidget(column_->count() - 1, notice_);
    else
        bottomRow_->insertWidget(0, notice_);
}

void ViewportPane::resizeEvent(QResizeEvent*)
{
    placeNotice();
}

void ViewportPane::paintEvent(QPaintEvent*)
{
    if (!notice().isEmpty())
        QPainter(this).fillRect(viewport_->geometry().adjusted(-border, -border, border, border), amber);
}

} // namespace shaderpot
