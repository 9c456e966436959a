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
    CodeEditor& editor = pane_.current();
    const std::string selected = editor.selectedText().trimmed().toStdString();
    const auto selectionStart = uint32_t(editor.SendScintilla(CodeEditor::SCI_GETSELECTIONSTART));
    const auto findProbe = [=, file = editor.buffer().sourceName().toStdString()](
                               const assist::Cursor& cursor, const assist::Glossary&) {
        lang::Probe probe{file, cursor.file().line(selectionStart)};
        if (cursor.language() != assist::Cursor::Language::ShaderLab && !cursor.isInComment())
            probe.expression = selected.empty() ? expressionAt(cursor) : selected;
        return probe;
    };
    help().askAndAct(editor.caretOffset(), findProbe, [this, &editor](const lang::Probe& wanted) {
        moveOrStopProbe(editor.buffer(), wanted);
    });
}

void CodeActions::moveOrStopProbe(TextBuffer& buffer, const lang::Probe& wanted)
{
    Probing& probing = workspace_.preview.probing();
    if (!wanted.expression.empty() && probing.probe() != wanted)
        probing.start(buffer, wanted.line, wanted.expression);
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
    help().explain(pane_.current().caretOffset(), [this] { noteUnknownName(); });
}

void CodeActions::goToDefinition()
{
    help().goToDefinition(pane_.current().caretOffset(), [this] { noteUnknownName(); });
}

void CodeActions::noteUnknownName()
{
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
    if (editor.isReadOnly())
        return applyNewProperty(editor, fail(tr("this file cannot be changed")));
    help().askAndAct(
        editor.caretOffset(),
        [](const assist::Cursor& cursor, const assist::Glossary&) { return extractProperty(cursor); },
        [this, &editor](const Result<Fix>& fix) { applyNewProperty(editor, fix); });
}

void CodeActions::applyNewProperty(CodeEditor& editor, const Result<Fix>& fix)
{
    const Result<> applied =
        fix.and_then([this](const Fix& edits) { return workspace_.document.apply(edits); });
    if (!applied) {
        Q_EMIT noted(tr("No Property was made: %1.").arg(applied.error().text()));
        return;
    }
    // The caret goes to the new name, where the literal was.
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
