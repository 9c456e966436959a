#include "app/window/loading_indicator.h"

#include "app/document/preview.h"
#include "app/theme/icons.h"

#include <QBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QToolButton>

namespace shaderpot {

LoadingIndicator::LoadingIndicator(Preview& preview)
{
    auto* title = new QLabel;
    auto* bar = new QProgressBar;
    bar->setFixedSize(140, 8);
    bar->setTextVisible(false);
    QToolButton* cancel = iconButton("close", tr("Stop Loading"));
    cancel->setFixedSize(18, 18);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(title);
    row->addWidget(bar);
    row->addWidget(cancel);
    hide();

    auto* tick = new QTimer(this);
    const auto waitAMoment = [tick] { tick->start(500); };
    connect(&preview, &Preview::loadingStarted, this, waitAMoment);
    waitAMoment(); // The first load began before this widget existed, so we missed its signal.
    connect(tick, &QTimer::timeout, this, [=, this, &preview] {
        const Task* task = preview.loading();
        setVisible(task != nullptr);
        if (!task)
            return tick->stop();
        title->setText(task->status().title + "…");
        bar->setValue(task->status().percent);
        tick->start(100);
    });
    connect(cancel, &QToolButton::clicked, this, [&preview] {
        if (Task* task = preview.loading())
            task->cancel();
    });
}

} // namespace shaderpot
