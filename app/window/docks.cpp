#include "app/window/docks.h"

#include "app/document/workspace.h"
#include "app/editor/editor_pane.h"
#include "app/editor/glsl_view.h"
#include "app/gallery/explanation_panel.h"
#include "app/gallery/gallery_panel.h"
#include "app/panels/inspector.h"
#include "app/panels/problems_panel.h"
#include "app/panels/scene_panel.h"

#include <QDockWidget>
#include <QMainWindow>

namespace shaderpot {

namespace {
constexpr int problemsSteadyMilliseconds = 800;
} // namespace

Docks::Docks(QMainWindow& window, Workspace& workspace, GalleryModel& galleryModel)
    : window_(window), editorPane_(new EditorPane(workspace.document, workspace.preview)),
      problems_(new ProblemsPanel(workspace.document, workspace.preview)),
      gallery_(new GalleryPanel(galleryModel, workspace.document))
{
    add("editor", tr("Code"), editorPane_);
    add("problems", tr("Problems"), problems_);
    add("explanation", tr("How It Works"), new ExplanationPanel(workspace.document));
    add("glsl", tr("Generated GLSL"), new GlslView(workspace.preview));
    add("inspector", tr("Properties"), new Inspector(workspace.document, workspace.preview));
    add("scene", tr("Scene"), new ScenePanel(workspace.document));
    add("gallery", tr("Gallery"), gallery_);
    window.setDockNestingEnabled(true);
    window.setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);

    problemsSteady_.setSingleShot(true);
    problemsSteady_.setInterval(problemsSteadyMilliseconds);
    connect(problems_, &ProblemsPanel::countChanged, this, &Docks::showProblemCount);
    connect(&problemsSteady_, &QTimer::timeout, this, &Docks::raiseProblemsOrExplanation);
}

Docks::~Docks()
{
    for (const auto& [name, dock] : docks_)
        delete dock;
}

void Docks::add(const QString& name, const QString& title, QWidget* panel)
{
    auto* dock = new QDockWidget(title, &window_);
    dock->setObjectName(name);
    dock->setWidget(panel);
    docks_[name] = dock;
}

void Docks::enter(const QString& name)
{
    QDockWidget& dock = *docks_.at(name);
    dock.show();
    dock.raise();
    dock.activateWindow();
    dock.widget()->setFocus();
}

void Docks::resetLayout()
{
    const std::pair<const char*, Qt::DockWidgetArea> places[] = {
        {"editor", Qt::LeftDockWidgetArea},   {"explanation", Qt::LeftDockWidgetArea},
        {"problems", Qt::LeftDockWidgetArea}, {"inspector", Qt::RightDockWidgetArea},
        {"scene", Qt::RightDockWidgetArea},   {"gallery", Qt::BottomDockWidgetArea}};
    for (const auto& [name, area] : places) {
        docks_[name]->setFloating(false);
        window_.addDockWidget(area, docks_[name]);
        docks_[name]->show();
    }
    for (const auto& [front, back] :
         {std::pair("explanation", "problems"), std::pair("inspector", "scene")}) {
        window_.tabifyDockWidget(docks_[front], docks_[back]);
        docks_[front]->raise();
    }
    window_.tabifyDockWidget(docks_["problems"], docks_["glsl"]);
    docks_["glsl"]->setFloating(false);
    docks_["glsl"]->hide();
    docks_["explanation"]->raise();
    window_.resizeDocks({docks_["editor"], docks_["inspector"]}, {window_.width() * 39 / 100, 300},
                        Qt::Horizontal);
    window_.resizeDocks({docks_["editor"], docks_["explanation"]},
                        {window_.height() * 62 / 100, window_.height() * 28 / 100}, Qt::Vertical);
    window_.resizeDocks({docks_["gallery"]}, {1}, Qt::Vertical); // As low as one row of cards allows.
}

void Docks::showProblemCount(int count)
{
    docks_["problems"]->setWindowTitle(count == 0 ? tr("Problems") : tr("Problems (%1)").arg(count));
    problemsSteady_.start();
}

/// If the two panels are tabs of one dock area, Problems comes to the front when there are some, and gives
/// way to the explanation when they are gone.
void Docks::raiseProblemsOrExplanation()
{
    const bool hasProblems = problems_->topLevelItemCount() > 0;
    if (std::exchange(hadProblems_, hasProblems) == hasProblems)
        return;
    QDockWidget* problems = docks_["problems"];
    QDockWidget* explanation = docks_["explanation"];
    if (window_.tabifiedDockWidgets(problems).contains(explanation))
        (hasProblems ? problems : explanation)->raise();
}

} // namespace shaderpot
