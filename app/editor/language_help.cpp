#include "app/editor/language_help.h"

#include "app/editor/code_editor.h"
#include "app/editor/completion_list.h"
#include "app/editor/tip.h"
#include "core/base/ascii.h"
#include "core/lang/assist/explanation.h"

#include <QKeyEvent>
#include <QScrollBar>

namespace shaderpot {

using Sci = QsciScintilla;

struct LanguageHelp::Explanation {
    std::vector<assist::Symbol> symbols;
    uint32_t wordOffset = 0;
    int line = 0;
};

LanguageHelp::LanguageHelp(CodeEditor& editor, Assistant assistant, TypeAhead& typeAhead)
    : QObject(&editor), editor_(editor), assistant_(std::move(assistant)), typeAhead_(typeAhead),
      completer_(editor, assistant_, typeAhead), signature_(new Tip(&editor)), hover_(new Tip(&editor))
{
    constexpr int hoverMilliseconds = 450;
    completer_.setParent(this);
    signature_->setObjectName("signature");
    hover_->setObjectName("hover");
    editor.installEventFilter(this);
    editor.viewport()->installEventFilter(this);
    editor.SendScintilla(Sci::SCI_SETMOUSEDWELLTIME, hoverMilliseconds);
    connect(&editor, &Sci::SCN_CHARADDED, this, &LanguageHelp::takeCharacter);
    connect(&editor, &Sci::SCN_UPDATEUI, this, &LanguageHelp::followCaret);
    connect(&editor, &Sci::SCN_DWELLSTART, this, [this](int position) {
        if (position >= 0 && !completer_.isActive() && editor_.viewport()->underMouse())
            explain(position, [] {});
    });
    connect(&editor, &Sci::SCN_DWELLEND, this, &LanguageHelp::hideExplanation);
    connect(editor.verticalScrollBar(), &QScrollBar::valueChanged, this, &LanguageHelp::dismissPopups);
    connect(&completer_, &Completer::listShown, this, &LanguageHelp::makeRoomForList);
    // These answers hold offsets into the text, so any edit makes them stale.
    connect(&editor, &Sci::textChanged, &hoverWorker_, &AssistWorker::withdraw);
    connect(&editor, &Sci::textChanged, &actionWorker_, &AssistWorker::withdraw);
}

void LanguageHelp::complete()
{
    followedCaret_ = editor_.caretOffset();
    completer_.open();
}

void LanguageHelp::explain(uint32_t offset, const std::function<void()>& ifUnknown)
{
    followCaret(); // A move that was noticed only later would dismiss the answer.
    assistant_.ask(hoverWorker_, offset, &explanationAt, [this, ifUnknown](const Explanation& explanation) {
        if (!showExplanation(explanation))
            ifUnknown();
    });
}

void LanguageHelp::goToDefinition(uint32_t offset, const std::function<void()>& ifUnknown)
{
    askAndAct(offset, &explanationAt, [this, ifUnknown](const Explanation& explanation) {
        for (const assist::Symbol& symbol : explanation.symbols) {
            if (symbol.definition) {
                dismissPopups();
                Q_EMIT definitionChosen(symbol.definition->file, symbol.definition->place);
                return;
            }
        }
        if (!showExplanation(explanation))
            ifUnknown();
    });
}

LanguageHelp::Explanation LanguageHelp::explanationAt(assist::Cursor& cursor,
                                                      const assist::Glossary& glossary)
{
    return {symbolsAt(cursor, glossary), cursor.word().offset, cursor.word().line()};
}

bool LanguageHelp::showExplanation(const Explanation& explanation)
{
    // The pinned pixel's values may be cut short beside the line, so the tip repeats them in full.
    const auto values = editor_.values().find(explanation.line);
    const QString pinned = values == editor_.values().end() ? QString() : values->second.join('\n');
    if (explanation.symbols.empty() && pinned.isEmpty())
        return false;
    hover_->present(explanation.symbols, -1, editor_.pointOf(explanation.wordOffset), editor_.textHeight(0),
                    pinned);
    return true;
}

void LanguageHelp::hideExplanation()
{
    hoverWorker_.withdraw();
    hover_->hide();
}

void LanguageHelp::askForSignature()
{
    const uint32_t caret = editor_.caretOffset();
    assistant_.ask(signatureWorker_, caret, &assist::callAround, [this, caret](const assist::Call& call) {
        if (editor_.caretOffset() != caret) // It may be in another argument by now, or outside the call.
            return askForSignature();
        if (call.versions.empty())
            return signature_->hide();
        signature_->present(call.versions, call.argument, editor_.pointOf(call.start), editor_.textHeight(0));
        makeRoomForList();
    });
}

void LanguageHelp::makeRoomForList()
{
    const CompletionList& list = completer_.list();
    if (list.isHidden())
        return;
    hideExplanation();
    if (list.geometry().intersects(signature_->geometry()))
        signature_->hide();
}

void LanguageHelp::takeCharacter(int character)
{
    if (isComposing_ || character > 127 || editor_.caretOffset() == 0)
        return;
    const char typed = char(character);
    completer_.characterTyped(typed);
    followedCaret_ = editor_.caretOffset();
    hideExplanation();
    // Within a name, the call and the argument stay the same.
    if (typed == '(' || typed == ',' || (!signature_->isHidden() && !ascii::isNameCharacter(typed)))
        askForSignature();
}

void LanguageHelp::followCaret()
{
    const uint32_t caret = editor_.caretOffset();
    if (std::exchange(followedCaret_, caret) == caret || isComposing_)
        return;
    hideExplanation();
    completer_.caretMoved();
    if (!signature_->isHidden())
        askForSignature();
}

bool LanguageHelp::hasPopup() const
{
    return completer_.isActive() || !signature_->isHidden() || signatureWorker_.isPending() ||
           !hover_->isHidden() || hoverWorker_.isPending();
}

void LanguageHelp::dismissPopups()
{
    completer_.close();
    hideExplanation();
    signatureWorker_.withdraw();
    signature_->hide();
}

bool LanguageHelp::takeKey(const QKeyEvent& event)
{
    followCaret(); // Scintilla reports a move only when it paints, which may be after the next key.
    if (event.key() == Qt::Key_Escape && hasPopup()) {
        dismissPopups();
        return true;
    }
    return !isComposing_ && completer_.takeKey(event);
}

/// Ctrl and a click goes to the definition. Where there is none, it only places the caret.
bool LanguageHelp::takeClick(const QMouseEvent& event)
{
    dismissPopups();
    const QPoint point = event.position().toPoint();
    const long character = editor_.SendScintilla(Sci::SCI_CHARPOSITIONFROMPOINTCLOSE, point.x(), point.y());
    if (event.modifiers() != Qt::ControlModifier || event.button() != Qt::LeftButton || character < 0)
        return false;
    const long nearestGap = editor_.SendScintilla(Sci::SCI_POSITIONFROMPOINT, point.x(), point.y());
    goToDefinition(uint32_t(character),
                   [this, nearestGap] { editor_.SendScintilla(Sci::SCI_GOTOPOS, nearestGap); });
    return true;
}

bool LanguageHelp::eventFilter(QObject* watched, QEvent* event)
{
    switch (event->type()) {
    case QEvent::ShortcutOverride:
        // Escape closes a popup first. Only without one does it reach the find bar's shortcut.
        if (static_cast<QKeyEvent*>(event)->key() != Qt::Key_Escape || !hasPopup())
            return false;
        event->accept();
        return true;
    case QEvent::KeyPress: return watched == &editor_ && takeKey(*static_cast<QKeyEvent*>(event));
    case QEvent::InputMethod: {
        // An input method shows a list of its own, which needs the same keys as ours.
        const auto& input = *static_cast<QInputMethodEvent*>(event);
        isComposing_ = !input.preeditString().isEmpty();
        if (isComposing_ || !input.commitString().isEmpty())
            dismissPopups();
        return false;
    }
    case QEvent::MouseButtonPress:
        return watched == editor_.viewport() && takeClick(*static_cast<QMouseEvent*>(event));
    case QEvent::FocusOut: dismissPopups(); return false;
    default: return false;
    }
}

} // namespace shaderpot
