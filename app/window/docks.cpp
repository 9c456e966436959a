#include "app/editor/editor_pane.h"
#include "app/editor/glsl_view.h"
#include "app/gallery/explanation_panel.h"
#include "app/gallery/gallery_panel.h"
#include "app/panels/inspector.h"
#include "app/panels/problems_panel.h"
#include "app/panels/scene_panel.h"
#include "app/viewport/viewport.h"
#include "app/window/code_actions.h"
#include "app/window/file_actions.h"
#include "app/window/main_window.h"

#include <QDockWidget>

namespace shaderpot {

QDockWidget* MainWindow::addDock(const char* name, const QString& title, QWidget* contents)
{
    auto* dock = new QDockWidget(title, this);
    dock->setObjectName(name);
    dock->setWidget(contents);
    return docks_[name] = dock;
}

void MainWindow::createDocks()
{
    Document& document = workspace_.document;
    editorPane_ = new EditorPane(document, workspace_.preview);
    problems_ = new ProblemsPanel(document, workspace_.preview);
    gallery_ = new GalleryPanel(*galleryModel_, document);
    addDock("editor", tr("Code"), editorPane_);
    addDock("problems", tr("Problems"), problems_);
    addDock("explanation", tr("How It Works"), new ExplanationPanel(document));
    addDock("glsl", tr("Generated GLSL"), new GlslView(workspace_.preview));
    addDock("inspector", tr("Properties"), new Inspector(document, workspace_.preview));
    addDock("scene", tr("Scene"), new ScenePanel(document));
    addDock("gallery", tr("Gallery"), gallery_);
    setDockNestingEnabled(true);
    setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);

    connect(editorPane_, &EditorPane::closeRequested, this,
            [this](TextBuffer* include) { files_->closeInclude(*include); });
    connect(problems_, &ProblemsPanel::placeChosen, this, &MainWindow::showPlace);
    connect(editorPane_, &EditorPane::placeChosen, this, &MainWindow::showPlace);
    connect(&viewport(), &Viewport::frameDrawn, editorPane_,
            [this](const FrameReport& report) { editorPane_->showValues(report.probe); });
    code_ = std::make_unique<CodeActions>(workspace_, *editorPane_);

    connect(gallery_, &GalleryPanel::presetChosen, files_.get(), &FileActions::open);
    followProblems();
}

void MainWindow::arrangeDocks()
{
    const std::pair<const char*, Qt::DockWidgetArea> places[] = {
        {"editor", Qt::LeftDockWidgetArea},   {"explanation", Qt::LeftDockWidgetArea},
        {"problems", Qt::LeftDockWidgetArea}, {"inspector", Qt::RightDockWidgetArea},
        {"scene", Qt::RightDockWidgetArea},   {"gallery", Qt::BottomDockWidgetArea}};
    for (const auto& [name, area] : places) {
        docks_[name]->setFloating(false);
        addDockWidget(area, docks_[name]);
        docks_[name]->show();
    }
    for (const auto& [front, back] :
         {std::pair("explanation", "problems"), std::pair("inspector", "scene")}) {
        tabifyDockWidget(docks_[front], docks_[back]);
        docks_[front]->raise();
    }
    tabifyDockWidget(docks_["problems"], docks_["glsl"]);
    docks_["glsl"]->setFloating(false);
    docks_["glsl"]->hide();
    docks_["explanation"]->raise();
    resizeDocks({docks_["editor"], docks_["inspector"]}, {width() * 39 / 100, 300}, Qt::Horizontal);
    resizeDocks({docks_["editor"], docks_["explanation"]}, {height() * 62 / 100, height() * 28 / 100},
                Qt::Vertical);
    resizeDocks({docks_["gallery"]}, {1}, Qt::Vertical); // As low as one row of cards allows.
}

/// Problems that outlast a pause in the typing come to the front, and make way again once they are gone.
void MainWindow::followProblems()
{
    auto* pause = new QTimer(problems_);
    pause->setSingleShot(true);
    pause->setInterval(800);
    connect(problems_, &ProblemsPanel::countChanged, pause, [this, pause](int count) {
        docks_["problems"]->setWindowTitle(count == 0 ? tr("Problems") : tr("Problems (%1)").arg(count));
        pause->start();
    });
    connect(pause, &QTimer::timeout, problems_, [this, wasRaised = false]() mutable {
        const bool hasProblems = problems_->topLevelItemCount() > 0;
        QDockWidget* explanation = docks_["explanation"];
        if (std::exchange(wasRaised, hasProblems) != hasProblems &&
            tabifiedDockWidgets(docks_["problems"]).contains(explanation))
            (hasProblems ? docks_["problems"] : explanation)->raise();
    });
}

void MainWindow::enterDock(const char* name)
{
    QDockWidget& dock = *docks_.at(name);
    dock.show();
    dock.raise();
    dock.activateWindow();
    dock.widget()->setFocus();
}

} // namespace shaderpot
