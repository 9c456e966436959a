#include "app/viewport/viewport_pane.h"

#include "app/document/preview.h"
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

ViewportPane::ViewportPane(Document& document, Preview& preview, const EffectCompiler& compiler)
    : preview_(preview), viewport_(new Viewport(document, preview, compiler)),
      timeBar_(new TimeBar(preview.playback())), badge_(new QLabel)
{
    badge_->setStyleSheet(QString("background: %1; color: #20242a; padding: 0 8px").arg(amber.name()));
    badge_->setMinimumWidth(1); // Its text must not widen the pane.
    badge_->hide();
    auto* coarse = new QLabel;
    coarse->setObjectName("resolution");
    coarse->setToolTip(
        tr("The picture gets sharp again when you pause, unless that would take many seconds"));
    coarse->setForegroundRole(QPalette::PlaceholderText);
    coarse->setContentsMargins(8, 0, 0, 0);
    coarse->setMinimumWidth(1);
    coarse->hide();
    auto* bar = new QHBoxLayout;
    bar->setContentsMargins(0, 0, 6, 0);
    bar->setSpacing(4);
    bar->addWidget(badge_);
    bar->addWidget(timeBar_, 1);
    bar->addWidget(coarse);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(border, border, border, border);
    column->setSpacing(border);
    column->addWidget(makeImageEffectOffer(*this, document, preview));
    column->addWidget(viewport_, 1);
    column->addWidget(new CompareBar(preview));
    column->addWidget(new ProbeBar(preview, *viewport_));
    column->addLayout(bar);

    connect(&preview, &Preview::compiled, this, &ViewportPane::showNotice);
    connect(&preview, &Preview::editsWait, this, &ViewportPane::showNotice);
    connect(viewport_, &Viewport::frameDrawn, this, [this, coarse](const FrameReport& report) {
        coarse->setText(tr("Slow shader: 1/%1 resolution").arg(report.coarseness));
        coarse->setVisible(report.coarseness > 1);
        drawingProblem_ = report.problem.isEmpty() && !report.warnings.empty()
                              ? tr("The loop on line %1 was cut short").arg(report.warnings[0].line)
                              : report.problem;
        showNotice();
    });
}

QString ViewportPane::notice() const
{
    return badge_->text();
}

void ViewportPane::showNotice()
{
    const QString text = preview_.hasWaitingEdits()      ? tr("Compiling is paused: F5 shows your edits")
                         : preview_.compilation().effect ? drawingProblem_
                         : preview_.effect()             ? tr("Stale: this is the last shader that compiled")
                                                         : tr("Nothing to draw until the errors are fixed");
    if (text == badge_->text())
        return;
    badge_->setText(text);
    badge_->setToolTip(text);
    badge_->setVisible(!text.isEmpty());
    update();
}

void ViewportPane::paintEvent(QPaintEvent*)
{
    if (!notice().isEmpty())
        QPainter(this).fillRect(viewport_->geometry().adjusted(-border, -border, border, border), amber);
}

} // namespace shaderpot
