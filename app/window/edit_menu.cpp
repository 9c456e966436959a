#include "app/editor/code_editor.h"
#include "app/editor/editor_pane.h"
#include "app/editor/find_bar.h"
#include "app/panels/problems_panel.h"
#include "app/theme/icons.h"
#include "app/viewport/viewport.h"
#include "app/window/main_window.h"
#include "app/window/menus.h"

#include <QApplication>
#include <QInputDialog>
#include <QMenuBar>

namespace shaderpot {

/// They act on the text while the editor has the keyboard, and otherwise on the values and the scene.
void Menus::addUndoAndRedo(QMenu& edit)
{
    EditorPane& pane = window_.editorPane();
    QUndoStack& values = window_.workspace_.document.undoStack();
    const auto isInText = [&pane] { return pane.isAncestorOf(pane.window()->focusWidget()); };
    QAction* undo = add(edit, "undo", tr("&Undo"),
                        tr("Takes back an edit while the caret is in the code, and otherwise a value"),
                        {QKeySequence::Undo},
                        [=, &pane, &values] { isInText() ? pane.current().undo() : values.undo(); });
    QAction* redo = add(edit, "redo", tr("&Redo"), tr("Brings back what was undone"),
                        keysFor(QKeySequence::Redo, {Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y}),
                        [=, &pane, &values] { isInText() ? pane.current().redo() : values.redo(); });
    const auto refresh = [=, &pane, &values] {
        undo->setEnabled(isInText() ? pane.current().isUndoAvailable() : values.canUndo());
        redo->setEnabled(isInText() ? pane.current().isRedoAvailable() : values.canRedo());
        undo->setText(
            tr("&Undo %1").arg(isInText() ? QString() : plainActionText(values.undoText())).trimmed());
        redo->setText(
            tr("&Redo %1").arg(isInText() ? QString() : plainActionText(values.redoText())).trimmed());
    };
    // Queued, because focus also moves while editors are being deleted.
    connect(qApp, &QApplication::focusChanged, this, refresh, Qt::QueuedConnection);
    connect(&pane, &EditorPane::currentChanged, this, refresh);
    connect(&values, &QUndoStack::indexChanged, this, refresh);
    // A value can change with the caret still in the code, as by a drop. Undo should then mean the value.
    connect(&values, &QUndoStack::indexChanged, this, [this, isInText, &values] {
        if (isInText() && values.count() > 0)
            window_.viewport().setFocus();
    });
    refresh();
}

void Menus::addEditMenu()
{
    EditorPane& pane = window_.editorPane();
    QMenu& edit = *window_.menuBar()->addMenu(tr("&Edit"));
    addUndoAndRedo(edit);
    edit.addSeparator();
    const auto forward = [](const char* slot) {
        return [slot] {
            if (QWidget* focus = QApplication::focusWidget();
                focus && focus->metaObject()->indexOfSlot(QByteArray(slot) + "()") >= 0)
                QMetaObject::invokeMethod(focus, slot);
        };
    };
    add(edit, "cut", tr("Cu&t"), tr("Moves the selection to the clipboard"), {QKeySequence::Cut},
        forward("cut"));
    add(edit, "copy", tr("&Copy"), tr("Copies the selection to the clipboard"), {QKeySequence::Copy},
        forward("copy"));
    add(edit, "paste", tr("&Paste"), tr("Inserts what is on the clipboard"), {QKeySequence::Paste},
        forward("paste"));
    add(edit, "selectAll", tr("Select &All"), tr("Selects the whole text"), {QKeySequence::SelectAll},
        forward("selectAll"));
    edit.addSeparator();
    add(edit, "find", tr("&Find…"), tr("Searches the code"), {QKeySequence::Find},
        [&pane] { pane.findBar().open(false); });
    add(edit, "replace", tr("R&eplace…"), tr("Searches the code, and replaces what is found"),
        {Qt::CTRL | Qt::Key_H}, [&pane] { pane.findBar().open(true); });
    add(edit, "findNext", tr("Find &Next"), tr("Goes to the next match"), {Qt::Key_F3},
        [&pane] { pane.findBar().findNext(FindBar::Direction::Forward); });
    add(edit, "findPrevious", tr("Find Pre&vious"), tr("Goes to the previous match"),
        {Qt::SHIFT | Qt::Key_F3}, [&pane] { pane.findBar().findNext(FindBar::Direction::Backward); });
    add(edit, "goToLine", tr("&Go to Line…"), tr("Goes to a line by its number"), {Qt::CTRL | Qt::Key_G},
        [this, &pane] {
            bool isChosen = false;
            const int line =
                QInputDialog::getInt(&window_, tr("Go to Line"), tr("Line"), pane.current().caret().line, 1,
                                     pane.current().lines(), 1, &isChosen);
            if (isChosen)
                pane.current().goTo({line, 1});
        });
    add(edit, "nextProblem", tr("Next Pro&blem"), tr("Goes to the next error or warning"), {Qt::Key_F8},
        [this] { window_.problems_->goToNext(); });
    edit.addSeparator();
    add(edit, "comment", tr("Toggle Co&mment"), tr("Turns the selected lines into comments, or back"),
        {Qt::CTRL | Qt::Key_Slash}, [&pane] { pane.current().toggleComment(); });
    add(edit, "duplicateLine", tr("&Duplicate the Line"), tr("Repeats the line, or the selection"),
        {Qt::CTRL | Qt::Key_D},
        [&pane] { pane.current().SendScintilla(CodeEditor::SCI_SELECTIONDUPLICATE); });
    add(edit, "fold", tr("F&old or Unfold All"), tr("Hides or shows the insides of every block"), {},
        [&pane] { pane.current().foldAll(true); });
}

} // namespace shaderpot
