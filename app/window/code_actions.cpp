#include "app/window/code_actions.h"

#include "app/document/workspace.h"
#include "app/editor/code_editor.h"
#include "app/editor/editor_pane.h"
#include "app/editor/language_help.h"
#include "app/editor/literal_tools.h"
#include "core/lang/assist/explanation.h"

namespace shaderpot {

CodeActions::CodeActions(Workspace& workspace, EditorPane& pane) : workspace_(workspace), pane_(pane)
{
    connect(&pane, &EditorPane::fixRequested, this, &CodeActions::fixAt);
}

LanguageHelp& CodeActions::help() const
{
    return *pane_.current().findChild<LanguageHelp*>();
}

LiteralTools& CodeActions::literals() const
{
    return *pane_.current().findChild<LiteralTools*>();
}

void CodeActions::toggleProbe()
{
    const CodeEditor& editor = pane_.current();
    Probing& probing = workspace_.preview.probing();
    const assist::Cursor cursor = help().cursorAt(editor.caretOffset());
    const std::string selected = editor.selectedText().trimmed().toStdString();
    const bool isInCode = cursor.language() != assist::Cursor::Language::ShaderLab && !cursor.isInComment();
    const int line = cursor.file().line(uint32_t(editor.SendScintilla(CodeEditor::SCI_GETSELECTIONSTART)));
    const lang::Probe wanted{editor.buffer().sourceName().toStdString(), line,
                             !isInCode          ? ""
                             : selected.empty() ? expressionAt(cursor)
                                                : selected};
    if (!wanted.expression.empty() && probing.probe() != wanted)
        probing.start(editor.buffer(), line, wanted.expression);
    else if (probing.isOn())
        probing.stop();
    else
        Q_EMIT noted(
            tr("To probe a value, put the caret on a variable in a function, or select an expression."));
}

void CodeActions::complete()
{
    pane_.current().setFocus();
    help().complete();
}

void CodeActions::explain()
{
    if (!help().explain(pane_.current().caretOffset()))
        Q_EMIT noted(tr("There is no name at the caret that Shaderpot knows."));
}

void CodeActions::goToDefinition()
{
    if (!help().goToDefinition(pane_.current().caretOffset()))
        Q_EMIT noted(tr("There is no name at the caret that Shaderpot knows."));
}

void CodeActions::nudge(int steps)
{
    if (!literals().nudge(pane_.current().caretOffset(), steps))
        Q_EMIT noted(tr("Put the caret on a number first. You can also hold Ctrl and drag one."));
}

void CodeActions::pickColor()
{
    if (!literals().pickColor(pane_.current().caretOffset()))
        Q_EMIT noted(tr("Put the caret on three or four plain numbers first, such as half3(1, 0.5, 0)."));
}

void CodeActions::makeProperty()
{
    CodeEditor& editor = pane_.current();
    const Result<Fix> fix = editor.isReadOnly() ? fail(tr("this file cannot be changed"))
                                                : extractProperty(help().cursorAt(editor.caretOffset()));
    const Result<> applied =
        fix.and_then([this](const Fix& edits) { return workspace_.document.apply(edits); });
    if (!applied) {
        Q_EMIT noted(tr("No Property was made: %1.").arg(applied.error().text()));
        return;
    }
    const std::string& name = fix->edits[0].text;
    editor.SendScintilla(CodeEditor::SCI_GOTOPOS,
                         editor.buffer().text().find(name, fix->edits[0].offset + fix->edits[1].text.size()));
    Q_EMIT noted(tr("%1 now has a control under Properties.").arg(QString::fromStdString(name)));
}

void CodeActions::fixAt(const QString& file, int line)
{
    const Diagnostic* best = nullptr;
    const auto isThere = [&](const Diagnostic& each) {
        return each.file == file.toStdString() && each.line == line;
    };
    for (const Diagnostic& each : workspace_.preview.compilation().diagnostics) {
        if (!each.fix.edits.empty() && (!best || (isThere(each) && !isThere(*best))))
            best = &each;
    }
    if (best)
        workspace_.preview.applyFix(Fix(best->fix));
    else
        Q_EMIT noted(tr("There is no problem with a fix to offer."));
}

void CodeActions::fixAtCaret()
{
    fixAt(pane_.current().buffer().sourceName(), pane_.current().caret().line);
}

void CodeActions::fixAll()
{
    const Fix all = allFixesOf(workspace_.preview.compilation().diagnostics);
    if (all.edits.empty())
        Q_EMIT noted(tr("There is no problem with a fix to offer."));
    workspace_.preview.applyFix(all);
}

} // namespace shaderpot
