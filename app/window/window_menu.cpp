#include "app/editor/code_editor.h"
#include "app/editor/editor_pane.h"
#include "app/theme/icons.h"
#include "app/viewport/viewport.h"
#include "app/window/main_window.h"
#include "app/window/menus.h"

#include <QDockWidget>
#include <QMenuBar>

namespace shaderpot {

void Menus::addWindowMenu()
{
    EditorPane& pane = window_.editorPane();
    QMenu& menu = *window_.menuBar()->addMenu(tr("&Window"));
    add(menu, "focusEditor", tr("Go to the &Code"), tr("Gives the keyboard to the editor"),
        {Qt::CTRL | Qt::Key_1},
        [this, &pane] { window_.showPlace(pane.current().buffer().sourceName(), {}); });
    add(menu, "focusViewport", tr("Go to the &Viewport"), tr("Lets the arrow keys move the camera"),
        {Qt::CTRL | Qt::Key_2}, [this] { window_.viewport().setFocus(); });
    add(menu, "focusInspector", tr("Go to the &Properties"), tr("Gives the keyboard to the shader's values"),
        {Qt::CTRL | Qt::Key_3}, [this] { window_.enterDock("inspector"); });
    add(menu, "focusScene", tr("Go to the &Scene"),
        tr("Gives the keyboard to the stage, the lights and the camera"), {Qt::CTRL | Qt::Key_4},
        [this] { window_.enterDock("scene"); });
    add(menu, "focusProblems", tr("Go to the Pro&blems"),
        tr("Gives the keyboard to the list of errors and warnings"), {Qt::CTRL | Qt::Key_5},
        [this] { window_.enterDock("problems"); });
    add(menu, "focusExplanation", tr("Go to &How It Works"),
        tr("Gives the keyboard to the preset's explanation"), {Qt::CTRL | Qt::Key_6},
        [this] { window_.enterDock("explanation"); });
    add(menu, "nextTab", tr("&Next Tab"), tr("Shows the next open file"),
        keysFor(QKeySequence::NextChild, {Qt::CTRL | Qt::Key_PageDown}), [&pane] { pane.showNextTab(); });
    menu.addSeparator();

    QMenu& panels = *menu.addMenu(tr("P&anels"));
    panels.setToolTipsVisible(true);
    for (const char* name : {"editor", "explanation", "problems", "glsl", "inspector", "scene", "gallery"}) {
        QAction* action = window_.docks_[name]->toggleViewAction();
        describeAction(*action, {}, tr("Shows or hides this panel"), {});
        panels.addAction(action);
    }
    add(menu, "resetLayout", tr("&Reset the Layout"), tr("Puts the panels back where they began"), {},
        [this] { window_.arrangeDocks(); });
    add(menu, "fullScreen", tr("&Full Screen"), tr("Fills the screen with the window, or leaves it"),
        {Qt::Key_F11}, [this] { window_.setWindowState(window_.windowState() ^ Qt::WindowFullScreen); });
}

} // namespace shaderpot
