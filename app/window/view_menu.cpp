#include "app/editor/editor_pane.h"
#include "app/panels/asset_picker.h"
#include "app/theme/theme.h"
#include "app/viewport/time_bar.h"
#include "app/viewport/viewport.h"
#include "app/viewport/viewport_pane.h"
#include "app/window/main_window.h"
#include "app/window/menus.h"

#include <QActionGroup>
#include <QApplication>
#include <QInputDialog>
#include <QMenuBar>
#include <QSettings>

namespace shaderpot {

namespace {

void makeExclusive(QMenu& menu)
{
    auto* group = new QActionGroup(&menu);
    for (QAction* action : menu.actions())
        group->addAction(action);
}

} // namespace

void Menus::addViewMenu()
{
    Viewport& viewport = window_.viewport();
    Document& document = window_.workspace_.document;
    QMenu& view = *window_.menuBar()->addMenu(tr("&View"));
    const auto dropDown = [](AssetPicker& picker) {
        picker.setFocus();
        picker.showPopup();
    };
    add(view, "chooseMesh", tr("Choose the Mes&h"), tr("Lists the shapes to draw the shader on"),
        {Qt::CTRL | Qt::ALT | Qt::Key_M}, [=, this] { dropDown(*meshPicker_); });
    add(view, "chooseEnvironment", tr("Choose the &Environment"), tr("Lists the skies"),
        {Qt::CTRL | Qt::ALT | Qt::Key_E}, [=, this] { dropDown(*environmentPicker_); });
    view.addSeparator();
    add(view, "frame", tr("&Frame the Object"), tr("Moves the camera so that the whole object is in view"),
        {Qt::CTRL | Qt::SHIFT | Qt::Key_F}, [&viewport] { viewport.frameObject(); });
    addSwitch(view, "light", tr("Drag the &Light"),
              tr("Makes a plain drag move the light instead of the camera"), Qt::CTRL | Qt::SHIFT | Qt::Key_L,
              false, [&viewport](bool isOn) { viewport.setDragsLight(isOn); });
    QAction* sky = addSwitch(view, "sky", tr("Show the &Sky"),
                             tr("Shows the environment behind the object, instead of a plain colour"),
                             Qt::CTRL | Qt::Key_B, document.look().scene.showsSky, [&document](bool isOn) {
                                 document.changeLook(tr("Change the Background"),
                                                     [&](Look& look) { look.scene.showsSky = isOn; });
                                 document.endGesture();
                             });
    connect(&document, &Document::lookChanged, sky,
            [sky, &document] { sky->setChecked(document.look().scene.showsSky); });
    addPictureEntries(view);
    view.addSeparator();
    view.addActions(
        {window_.viewportPane_->timeBar().playAction(), window_.viewportPane_->timeBar().rewindAction()});
    view.addSeparator();

    EditorPane& pane = window_.editorPane();
    add(view, "zoomIn", tr("Lar&ger Code"), tr("Makes the letters of the code larger"),
        keysFor(QKeySequence::ZoomIn, {Qt::CTRL | Qt::Key_Equal}),
        [&pane] { pane.setZoom(pane.zoom() + 1); });
    add(view, "zoomOut", tr("S&maller Code"), tr("Makes the letters of the code smaller"),
        {QKeySequence::ZoomOut}, [&pane] { pane.setZoom(pane.zoom() - 1); });
    add(view, "zoomReset", tr("&Normal Code Size"), tr("Gives the code its usual size"),
        {Qt::CTRL | Qt::Key_0}, [&pane] { pane.setZoom(0); });
    view.addSeparator();

    addThemeMenu(view);
    addBackendMenu(view);
}

void Menus::addPictureEntries(QMenu& view)
{
    Viewport& viewport = window_.viewport();
    const bool isSmooth = QSettings().value("antialiasing", true).toBool();
    viewport.setAntialiased(isSmooth);
    addSwitch(view, "smooth", tr("&Anti-aliasing"), tr("Smooths the edges, with four samples to a pixel"), {},
              isSmooth, [&viewport](bool isOn) {
                  QSettings().setValue("antialiasing", isOn);
                  viewport.setAntialiased(isOn);
              });
    const bool adapts = QSettings().value("adaptsResolution", true).toBool();
    viewport.setAdaptsResolution(adapts);
    addSwitch(view, "adaptResolution", tr("L&ower the Resolution While Busy"),
              tr("Draws a slow shader coarsely while you drag or type"), {}, adapts, [&viewport](bool isOn) {
                  QSettings().setValue("adaptsResolution", isOn);
                  viewport.setAdaptsResolution(isOn);
              });
    viewport.setLoopBudget(QSettings().value("loopBudget", defaultLoopBudget).toInt());
    add(view, "loopBudget", tr("Loop B&udget…"), tr("Sets how long loops may run before they are cut short"),
        {}, [this, &viewport] {
            const int rounds = QInputDialog::getInt(
                &window_, tr("Loop Budget"),
                tr("Rounds that the loops of one pixel or vertex may take together.\nThe usual number is %1.")
                    .arg(defaultLoopBudget),
                viewport.loopBudget(), 1, maxLoopBudget, defaultLoopBudget);
            QSettings().setValue("loopBudget", rounds);
            viewport.setLoopBudget(rounds);
        });
}

void Menus::addThemeMenu(QMenu& view)
{
    QMenu& themes = *view.addMenu(tr("&Theme"));
    for (const Theme::Kind kind : {Theme::Kind::Dark, Theme::Kind::Light}) {
        const bool isDark = kind == Theme::Kind::Dark;
        addSwitch(themes, isDark ? "darkTheme" : "lightTheme", isDark ? tr("&Dark") : tr("&Light"),
                  tr("Changes the colours of the window and the code"), {},
                  &Theme::of(QApplication::palette()) == &Theme::of(kind), [=](bool) {
                      QSettings().setValue("theme", isDark ? "dark" : "light");
                      applyTheme(kind);
                  });
    }
    makeExclusive(themes);
}

void Menus::addBackendMenu(QMenu& view)
{
    Viewport& viewport = window_.viewport();
    QMenu& backends = *view.addMenu(tr("&Back End"));
    for (const Backend backend : {Backend::OpenGL, Backend::Vulkan}) {
        QAction* action =
            addSwitch(backends, qPrintable(backendTitle(backend)), '&' + backendTitle(backend),
                      tr("Draws the viewport with this graphics API"), {}, false, [backend, &viewport](bool) {
                          QSettings().setValue("backend", backendTitle(backend));
                          viewport.start(backend);
                      });
        connect(&viewport, &Viewport::started, action,
                [=, &viewport] { action->setChecked(viewport.backend() == backend); });
    }
    makeExclusive(backends);
}

} // namespace shaderpot
