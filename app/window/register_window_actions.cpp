#include "app/window/register_actions.h"

#include "app/actions/action_registry.h"
#include "app/editor/code_editor.h"
#include "app/editor/editor_pane.h"
#include "app/viewport/viewport.h"
#include "app/window/docks.h"
#include "app/window/main_window.h"

#include <QDockWidget>

namespace shaderpot {

namespace {

void registerFocusMoves(ActionRegistry& actions, MainWindow& window)
{
    EditorPane& pane = window.editorPane();
    Docks& docks = window.docks();
    actions.add({.id = "focusEditor",
                 .text = Action::tr("Go to the &Code"),
                 .hint = Action::tr("Gives the keyboard to the editor"),
                 .keys = {Qt::CTRL | Qt::Key_1},
                 .run = [&window, &pane] { window.showPlace(pane.current().buffer().sourceName(), {}); }});
    actions.add({.id = "focusViewport",
                 .text = Action::tr("Go to the &Viewport"),
                 .hint = Action::tr("Lets the arrow keys move the camera"),
                 .keys = {Qt::CTRL | Qt::Key_2},
                 .run = [&window] { window.viewport().setFocus(); }});
    actions.add({.id = "focusInspector",
                 .text = Action::tr("Go to the &Properties"),
                 .hint = Action::tr("Gives the keyboard to the shader's values"),
                 .keys = {Qt::CTRL | Qt::Key_3},
                 .run = [&docks] { docks.enter("inspector"); }});
    actions.add({.id = "focusScene",
                 .text = Action::tr("Go to the &Scene"),
                 .hint = Action::tr("Gives the keyboard to the stage, the lights and the camera"),
                 .keys = {Qt::CTRL | Qt::Key_4},
                 .run = [&docks] { docks.enter("scene"); }});
    actions.add({.id = "focusProblems",
                 .text = Action::tr("Go to the Pro&blems"),
                 .hint = Action::tr("Gives the keyboard to the list of errors and warnings"),
                 .keys = {Qt::CTRL | Qt::Key_5},
                 .run = [&docks] { docks.enter("problems"); }});
    actions.add({.id = "focusExplanation",
                 .text = Action::tr("Go to &How It Works"),
                 .hint = Action::tr("Gives the keyboard to the preset's explanation"),
                 .keys = {Qt::CTRL | Qt::Key_6},
                 .run = [&docks] { docks.enter("explanation"); }});
    actions.add({.id = "nextTab",
                 .text = Action::tr("&Next Tab"),
                 .hint = Action::tr("Shows the next open file"),
                 .keys = withPlatformKeys({Qt::CTRL | Qt::Key_PageDown}, QKeySequence::NextChild),
                 .run = [&pane] { pane.showNextTab(); }});
}

void registerLayout(ActionRegistry& actions, MainWindow& window)
{
    for (const auto& [name, dock] : window.docks().byName())
        actions.addExisting("panel-" + name, *dock->toggleViewAction(),
                            Action::tr("Shows or hides this panel"));
    actions.add({.id = "resetLayout",
                 .text = Action::tr("&Reset the Layout"),
                 .hint = Action::tr("Puts the panels back where they began"),
                 .run = [&window] { window.docks().resetLayout(); }});
    actions.add({.id = "fullScreen",
                 .text = Action::tr("&Full Screen"),
                 .hint = Action::tr("Fills the screen with the window, or leaves it"),
                 .keys = {Qt::Key_F11},
                 .run = [&window] { window.setWindowState(window.windowState() ^ Qt::WindowFullScreen); }});
}

} // namespace

void registerWindowActions(ActionRegistry& actions, MainWindow& window)
{
    registerFocusMoves(actions, window);
    registerLayout(actions, window);
}

} // namespace shaderpot
