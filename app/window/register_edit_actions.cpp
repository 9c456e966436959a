#include "app/window/register_actions.h"

#include "app/actions/action_registry.h"
#include "app/editor/code_editor.h"
#include "app/editor/editor_pane.h"
#include "app/editor/find_bar.h"
#include "app/panels/problems_panel.h"
#include "app/viewport/viewport.h"
#include "app/window/docks.h"
#include "app/window/main_window.h"

#include <QApplication>
#include <QInputDialog>

namespace shaderpot {

namespace {

/// There are two undo histories. Undo and Redo act on the text while the editor has the focus, and otherwise
/// on the values and the scene.
void registerUndoAndRedo(ActionRegistry& actions, MainWindow& window)
{
    EditorPane& pane = window.editorPane();
    QUndoStack& values = window.workspace().document.undoStack();
    const auto isInText = [&pane] { return pane.isAncestorOf(pane.window()->focusWidget()); };
    actions.add(
        {.id = "undo",
         .text = Action::tr("&Undo"),
         .hint = Action::tr("Takes back an edit while the caret is in the code, and otherwise a value"),
         .keys = {QKeySequence::Undo},
         .run = [=, &pane, &values] { isInText() ? pane.current().undo() : values.undo(); },
         .isEnabled = [=, &pane,
                       &values] { return isInText() ? pane.current().isUndoAvailable() : values.canUndo(); },
         .subject = [=, &values] { return isInText() ? QString() : values.undoText(); }});
    actions.add(
        {.id = "redo",
         .text = Action::tr("&Redo"),
         .hint = Action::tr("Brings back what was undone"),
         .keys =
             withPlatformKeys({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y}, QKeySequence::Redo),
         .run = [=, &pane, &values] { isInText() ? pane.current().redo() : values.redo(); },
         .isEnabled = [=, &pane,
                       &values] { return isInText() ? pane.current().isRedoAvailable() : values.canRedo(); },
         .subject = [=, &values] { return isInText() ? QString() : values.redoText(); }});
    // Queued, because the focus also moves while an editor is being deleted.
    actions.refreshOn(*qApp, &QApplication::focusChanged, Qt::QueuedConnection);
    actions.refreshOn(pane, &EditorPane::currentChanged);
    actions.refreshOn(values, &QUndoStack::indexChanged);

    // A value can change while the editor has the focus, for example when a file is dropped. The next Undo
    // should take back that change, so the focus leaves the editor.
    QObject::connect(&values, &QUndoStack::indexChanged, &actions, [=, &window, &values] {
        if (isInText() && values.count() > 0)
            window.viewport().setFocus();
    });
}

/// Does nothing if that widget has no such slot.
void callOnFocusWidget(const char* slot)
{
    QWidget* focus = QApplication::focusWidget();
    if (focus && focus->metaObject()->indexOfSlot(QByteArray(slot) + "()") >= 0)
        QMetaObject::invokeMethod(focus, slot);
}

void registerClipboard(ActionRegistry& actions)
{
    actions.add({.id = "cut",
                 .text = Action::tr("Cu&t"),
                 .hint = Action::tr("Moves the selection to the clipboard"),
                 .keys = {QKeySequence::Cut},
                 .run = [] { callOnFocusWidget("cut"); }});
    actions.add({.id = "copy",
                 .text = Action::tr("&Copy"),
                 .hint = Action::tr("Copies the selection to the clipboard"),
                 .keys = {QKeySequence::Copy},
                 .run = [] { callOnFocusWidget("copy"); }});
    actions.add({.id = "paste",
                 .text = Action::tr("&Paste"),
                 .hint = Action::tr("Inserts what is on the clipboard"),
                 .keys = {QKeySequence::Paste},
                 .run = [] { callOnFocusWidget("paste"); }});
    actions.add({.id = "selectAll",
                 .text = Action::tr("Select &All"),
                 .hint = Action::tr("Selects the whole text"),
                 .keys = {QKeySequence::SelectAll},
                 .run = [] { callOnFocusWidget("selectAll"); }});
}

void askAndGoToLine(MainWindow& window)
{
    const EditorPane& pane = window.editorPane();
    bool isChosen = false;
    const int line =
        QInputDialog::getInt(&window, Action::tr("Go to Line"), Action::tr("Line"),
                             pane.current().caret().line, 1, pane.current().lines(), 1, &isChosen);
    if (isChosen)
        pane.current().goTo({line, 1});
}

void registerNavigation(ActionRegistry& actions, MainWindow& window)
{
    FindBar& findBar = window.editorPane().findBar();
    actions.add({.id = "find",
                 .text = Action::tr("&Find…"),
                 .hint = Action::tr("Searches the code"),
                 .keys = {QKeySequence::Find},
                 .run = [&findBar] { findBar.open(false); }});
    actions.add({.id = "replace",
                 .text = Action::tr("R&eplace…"),
                 .hint = Action::tr("Searches the code, and replaces what is found"),
                 .keys = {Qt::CTRL | Qt::Key_H},
                 .run = [&findBar] { findBar.open(true); }});
    actions.add({.id = "findNext",
                 .text = Action::tr("Find &Next"),
                 .hint = Action::tr("Goes to the next match"),
                 .keys = {Qt::Key_F3},
                 .run = [&findBar] { findBar.findNext(FindBar::Direction::Forward); }});
    actions.add({.id = "findPrevious",
                 .text = Action::tr("Find Pre&vious"),
                 .hint = Action::tr("Goes to the previous match"),
                 .keys = {Qt::SHIFT | Qt::Key_F3},
                 .run = [&findBar] { findBar.findNext(FindBar::Direction::Backward); }});
    actions.add({.id = "goToLine",
                 .text = Action::tr("&Go to Line…"),
                 .hint = Action::tr("Goes to a line by its number"),
                 .keys = {Qt::CTRL | Qt::Key_G},
                 .run = [&window] { askAndGoToLine(window); }});
    actions.add({.id = "nextProblem",
                 .text = Action::tr("Next Pro&blem"),
                 .hint = Action::tr("Goes to the next error or warning"),
                 .keys = {Qt::Key_F8},
                 .run = [&window] { window.docks().problems().goToNext(); }});
}

void registerLineEdits(ActionRegistry& actions, EditorPane& pane)
{
    actions.add({.id = "comment",
                 .text = Action::tr("Toggle Co&mment"),
                 .hint = Action::tr("Turns the selected lines into comments, or back"),
                 .keys = {Qt::CTRL | Qt::Key_Slash},
                 .run = [&pane] { pane.current().toggleComment(); }});
    actions.add({.id = "duplicateLine",
                 .text = Action::tr("&Duplicate the Line"),
                 .hint = Action::tr("Repeats the line, or the selection"),
                 .keys = {Qt::CTRL | Qt::Key_D},
                 .run = [&pane] { pane.current().SendScintilla(CodeEditor::SCI_SELECTIONDUPLICATE); }});
    actions.add({.id = "fold",
                 .text = Action::tr("F&old or Unfold All"),
                 .hint = Action::tr("Hides or shows the insides of every block"),
                 .run = [&pane] { pane.current().foldAll(true); }});
}

} // namespace

void registerEditActions(ActionRegistry& actions, MainWindow& window)
{
    registerUndoAndRedo(actions, window);
    registerClipboard(actions);
    registerNavigation(actions, window);
    registerLineEdits(actions, window.editorPane());
}

} // namespace shaderpot
