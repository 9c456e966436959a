#include "app/window/register_actions.h"

#include "app/actions/action_registry.h"
#include "app/editor/editor_pane.h"
#include "app/theme/theme.h"
#include "app/viewport/viewport.h"
#include "app/window/main_window.h"
#include "app/window/tool_bar.h"

#include <QApplication>
#include <QInputDialog>
#include <QSettings>

namespace shaderpot {

namespace {

void toggleSky(Document& document)
{
    document.changeLook(Action::tr("Change the Background"),
                        [](Look& look) { look.scene.showsSky = !look.scene.showsSky; });
    document.endGesture();
}

void registerScene(ActionRegistry& actions, MainWindow& window)
{
    Viewport& viewport = window.viewport();
    Document& document = window.workspace().document;
    actions.add({.id = "chooseMesh",
                 .text = Action::tr("Choose the Mes&h"),
                 .hint = Action::tr("Lists the shapes to draw the shader on"),
                 .keys = {Qt::CTRL | Qt::ALT | Qt::Key_M},
                 .run = [&window] { window.toolBar().listMeshes(); }});
    actions.add({.id = "chooseEnvironment",
                 .text = Action::tr("Choose the &Environment"),
                 .hint = Action::tr("Lists the skies"),
                 .keys = {Qt::CTRL | Qt::ALT | Qt::Key_E},
                 .run = [&window] { window.toolBar().listEnvironments(); }});
    actions.add({.id = "frame",
                 .text = Action::tr("&Frame the Object"),
                 .hint = Action::tr("Moves the camera so that the whole object is in view"),
                 .keys = {Qt::CTRL | Qt::SHIFT | Qt::Key_F},
                 .run = [&viewport] { viewport.frameObject(); }});
    actions.add({.id = "light",
                 .text = Action::tr("Drag the &Light"),
                 .hint = Action::tr("Makes a plain drag move the light instead of the camera"),
                 .keys = {Qt::CTRL | Qt::SHIFT | Qt::Key_L},
                 .run = [&viewport] { viewport.setDragsLight(!viewport.dragsLight()); },
                 .isChecked = [&viewport] { return viewport.dragsLight(); }});
    actions.add({.id = "sky",
                 .text = Action::tr("Show the &Sky"),
                 .hint = Action::tr("Shows the environment behind the object, instead of a plain colour"),
                 .keys = {Qt::CTRL | Qt::Key_B},
                 .run = [&document] { toggleSky(document); },
                 .isChecked = [&document] { return document.look().scene.showsSky; }});
    actions.refreshOn(document, &Document::lookChanged);
}

void askForLoopBudget(MainWindow& window)
{
    const QString question =
        Action::tr("Rounds that the loops of one pixel or vertex may take together.\nThe usual number is %1.")
            .arg(defaultLoopBudget);
    const int rounds =
        QInputDialog::getInt(&window, Action::tr("Loop Budget"), question, window.viewport().loopBudget(), 1,
                             maxLoopBudget, defaultLoopBudget);
    QSettings().setValue("loopBudget", rounds);
    window.viewport().setLoopBudget(rounds);
}

void registerPictureQuality(ActionRegistry& actions, MainWindow& window)
{
    Viewport& viewport = window.viewport();
    actions.add({.id = "smooth",
                 .text = Action::tr("&Anti-aliasing"),
                 .hint = Action::tr("Smooths the edges, with four samples to a pixel"),
                 .run =
                     [&viewport] {
                         viewport.setAntialiased(!viewport.isAntialiased());
                         QSettings().setValue("antialiasing", viewport.isAntialiased());
                     },
                 .isChecked = [&viewport] { return viewport.isAntialiased(); }});
    actions.add({.id = "adaptResolution",
                 .text = Action::tr("L&ower the Resolution While Busy"),
                 .hint = Action::tr("Draws a slow shader coarsely while you drag or type"),
                 .run =
                     [&viewport] {
                         viewport.setAdaptsResolution(!viewport.adaptsResolution());
                         QSettings().setValue("adaptsResolution", viewport.adaptsResolution());
                     },
                 .isChecked = [&viewport] { return viewport.adaptsResolution(); }});
    actions.add({.id = "loopBudget",
                 .text = Action::tr("Loop B&udget…"),
                 .hint = Action::tr("Sets how long loops may run before they are cut short"),
                 .run = [&window] { askForLoopBudget(window); }});
}

void registerZoom(ActionRegistry& actions, EditorPane& pane)
{
    actions.add({.id = "zoomIn",
                 .text = Action::tr("Lar&ger Code"),
                 .hint = Action::tr("Makes the letters of the code larger"),
                 .keys = withPlatformKeys({Qt::CTRL | Qt::Key_Equal}, QKeySequence::ZoomIn),
                 .run = [&pane] { pane.setZoom(pane.zoom() + 1); }});
    actions.add({.id = "zoomOut",
                 .text = Action::tr("S&maller Code"),
                 .hint = Action::tr("Makes the letters of the code smaller"),
                 .keys = {QKeySequence::ZoomOut},
                 .run = [&pane] { pane.setZoom(pane.zoom() - 1); }});
    actions.add({.id = "zoomReset",
                 .text = Action::tr("&Normal Code Size"),
                 .hint = Action::tr("Gives the code its usual size"),
                 .keys = {Qt::CTRL | Qt::Key_0},
                 .run = [&pane] { pane.setZoom(0); }});
}

/// `name` is how the settings store the theme.
void registerTheme(ActionRegistry& actions, Theme::Kind kind, const QString& name, const QString& text)
{
    actions.add({.id = name + "Theme",
                 .text = text,
                 .hint = Action::tr("Changes the colours of the window and the code"),
                 .run =
                     [=] {
                         QSettings().setValue("theme", name);
                         applyTheme(kind);
                     },
                 .isChecked = [=] { return &Theme::of(QApplication::palette()) == &Theme::of(kind); },
                 .radioGroup = "themes"});
}

void registerBackends(ActionRegistry& actions, Viewport& viewport)
{
    for (const Backend backend : availableBackends()) {
        actions.add({.id = backendTitle(backend),
                     .text = '&' + backendTitle(backend),
                     .hint = Action::tr("Draws the viewport with this graphics API"),
                     .run =
                         [backend, &viewport] {
                             QSettings().setValue("backend", backendTitle(backend));
                             viewport.start(backend);
                         },
                     .isChecked = [backend, &viewport] { return viewport.backend() == backend; },
                     .radioGroup = "backends"});
    }
    actions.refreshOn(viewport, &Viewport::started);
}

} // namespace

void registerViewActions(ActionRegistry& actions, MainWindow& window)
{
    registerScene(actions, window);
    registerPictureQuality(actions, window);
    registerZoom(actions, window.editorPane());
    registerTheme(actions, Theme::Kind::Dark, "dark", Action::tr("&Dark"));
    registerTheme(actions, Theme::Kind::Light, "light", Action::tr("&Light"));
    registerBackends(actions, window.viewport());
}

} // namespace shaderpot
