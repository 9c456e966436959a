#include "app/editor/language_help.h"

#include "app/document/preview.h"
#include "app/editor/code_editor.h"
#include "app/editor/completion_list.h"
#include "app/editor/tip.h"
#include "core/base/ascii.h"
#include "core/lang/assist/explanation.h"

#include <QKeyEvent>
#include <QScrollBar>

namespace shaderpot {

using Sci = QsciScintilla;

LanguageHelp::LanguageHelp(CodeEditor& editor, const Preview& preview, const assist::Glossary& glossary)
    : QObject(&editor), editor_(editor), preview_(preview), glossary_(glossary),
      list_(new CompletionList(&editor)), signature_(new Tip(&editor)), hover_(new Tip(&editor))
{
    constexpr int hoverMilliseconds = 450;
    signature_->setObjectName("signature");
    hover_->setObjectName("hover");
    editor.installEventFilter(this);
    editor.viewport()->installEventFilter(this);
    editor.SendScintilla(Sci::SCI_SETMOUSEDWELLTIME, hoverMilliseconds);
    connect(&editor, &Sci::SCN_CHARADDED, this, &LanguageHelp::takeCharacter);
    connect(&editor, &Sci::SCN_UPDATEUI, this, &LanguageHelp::followCaret);
    connect(&editor, &Sci::SCN_DWELLSTART, this, [this](int position) {
        if (position >= 0 && list_->isHidden() && editor_.viewport()->underMouse())
            explain(position);
    });
    connect(&editor, &Sci::SCN_DWELLEND, hover_, &Tip::hide);
    connect(editor.verticalScrollBar(), &QScrollBar::valueChanged, this, &LanguageHelp::dismiss);
    connect(list_, &CompletionList::chosen, this, &LanguageHelp::insertChoice);
}

assist::Cursor LanguageHelp::cursorAt(uint32_t offset) const
{
    return {preview_.request(), editor_.buffer().sourceName(), offset, preview_.compiler().builtIns()};
}

void LanguageHelp::dismiss()
{
    completions_.reset();
    for (QWidget* popup : std::initializer_list<QWidget*>{list_, signature_, hover_})
        popup->hide();
}

void LanguageHelp::complete()
{
    offerCompletions();
    isChoosing_ = true;
}

void LanguageHelp::offerCompletions()
{
    isChoosing_ = false;
    if (editor_.isReadOnly())
        return;
    assist::Cursor cursor = cursorAt(editor_.caretOffset());
    completions_ = completionsAt(cursor, glossary_);
    showMatches();
}

void LanguageHelp::showMatches()
{
    const uint32_t caret = followedCaret_ = editor_.caretOffset();
    if (!completions_ || caret < completions_->start) {
        completions_.reset();
        return list_->hide();
    }
    const std::string typed =
        editor_.buffer().text().substr(completions_->start, caret - completions_->start);
    const std::vector<const assist::Symbol*> matches = completions_->matching(typed);
    if (matches.empty())
        return list_->hide();
    hover_->hide();
    list_->present(matches, editor_.pointOf(completions_->start), editor_.textHeight(0));
    if (list_->geometry().intersects(signature_->geometry()))
        signature_->hide();
}

void LanguageHelp::insertChoice()
{
    if (!completions_)
        return;
    const uint32_t start = completions_->start;
    const std::string name = list_->current().toStdString();
    completions_.reset();
    list_->hide();
    editor_.replaceRange(start, editor_.caretOffset() - start, name);
    editor_.SendScintilla(Sci::SCI_GOTOPOS, start + name.size());
    if (name.ends_with('/'))
        offerCompletions();
}

void LanguageHelp::takeCharacter(int character)
{
    const std::string_view before =
        std::string_view(editor_.buffer().text()).substr(0, editor_.caretOffset());
    if (isComposing_ || character > 127 || before.empty())
        return;
    const char typed = char(character);
    const bool followsName = before.size() > 1 && ascii::isNameCharacter(before[before.size() - 2]);
    if (ascii::isNameCharacter(typed) && completions_) {
        showMatches();
    } else if ((ascii::isNameCharacter(typed) && followsName) ||
               std::string_view(".#\"[/").find(typed) != std::string_view::npos) {
        offerCompletions();
        // A bracket or a slash in code is no reason to list every name.
        if (!ascii::isNameCharacter(typed) && typed != '.' && completions_ &&
            completions_->choices.size() > 100)
            dismiss();
    } else {
        completions_.reset();
        list_->hide();
    }
    if (typed == '(' || typed == ',')
        showSignature();
}

void LanguageHelp::showSignature()
{
    assist::Cursor cursor = cursorAt(followedCaret_ = editor_.caretOffset());
    const assist::Call call = callAround(cursor, glossary_);
    if (call.versions.empty())
        return signature_->hide();
    signature_->present(call.versions, call.argument, editor_.pointOf(call.start), editor_.textHeight(0));
}

void LanguageHelp::followCaret()
{
    const std::string_view text = editor_.buffer().text();
    const uint32_t caret = editor_.caretOffset();
    if (std::exchange(followedCaret_, caret) == caret || isComposing_)
        return;
    hover_->hide();
    const bool isInWord =
        completions_ && caret > completions_->start &&
        text.substr(completions_->start, caret - completions_->start).find_first_of(" \t\r\n();") ==
            text.npos;
    if (!isInWord)
        completions_.reset();
    showMatches();
    if (!signature_->isHidden())
        showSignature();
}

bool LanguageHelp::explain(uint32_t offset)
{
    assist::Cursor cursor = cursorAt(offset);
    const std::vector<assist::Symbol> symbols = symbolsAt(cursor, glossary_);
    // Values that were cut short beside the line are whole here.
    const auto values = editor_.values().find(cursor.word().line());
    const QString pinned = values == editor_.values().end() ? QString() : values->second.join('\n');
    if (!symbols.empty() || !pinned.isEmpty())
        hover_->present(symbols, -1, editor_.pointOf(cursor.word().offset), editor_.textHeight(0), pinned);
    return !symbols.empty() || !pinned.isEmpty();
}

bool LanguageHelp::goToDefinition(uint32_t offset)
{
    assist::Cursor cursor = cursorAt(offset);
    for (const assist::Symbol& symbol : symbolsAt(cursor, glossary_)) {
        if (symbol.definition) {
            dismiss();
            Q_EMIT definitionChosen(symbol.definition->file, symbol.definition->place);
            return true;
        }
    }
    return explain(offset);
}

bool LanguageHelp::takeKey(const QKeyEvent& event)
{
    constexpr int page = 7;
    if (event.key() == Qt::Key_Escape && !(list_->isHidden() && signature_->isHidden() && hover_->isHidden()))
        return dismiss(), true;
    if (list_->isHidden() || !completions_ || isComposing_ || (event.modifiers() & ~Qt::KeypadModifier))
        return false;
    const auto step = [this](int rows) {
        list_->step(rows);
        isChoosing_ = true;
        return true;
    };
    switch (event.key()) {
    case Qt::Key_Up: return step(-1);
    case Qt::Key_Down: return step(1);
    case Qt::Key_PageUp: return step(-page);
    case Qt::Key_PageDown: return step(page);
    case Qt::Key_Tab: return insertChoice(), true;
    case Qt::Key_Return:
    case Qt::Key_Enter: {
        // The list opens by itself, so Enter is a new line wherever the user could have meant one.
        const QString typed = editor_.text(int(completions_->start), int(editor_.caretOffset()));
        const bool takesChoice =
            isChoosing_ ? typed != list_->current() : completions_->isUnfinished(typed.toStdString());
        takesChoice ? insertChoice() : dismiss();
        return takesChoice;
    }
    default: return false;
    }
}

bool LanguageHelp::eventFilter(QObject* watched, QEvent* event)
{
    switch (event->type()) {
    case QEvent::ShortcutOverride:
        if (static_cast<QKeyEvent*>(event)->key() != Qt::Key_Escape ||
            (list_->isHidden() && signature_->isHidden() && hover_->isHidden()))
            return false;
        event->accept();
        return true;
    case QEvent::KeyPress: return watched == &editor_ && takeKey(*static_cast<QKeyEvent*>(event));
    case QEvent::InputMethod: {
        // The input method has a list of its own, and needs the same keys.
        const auto& input = *static_cast<QInputMethodEvent*>(event);
        isComposing_ = !input.preeditString().isEmpty();
        if (isComposing_ || !input.commitString().isEmpty())
            dismiss();
        return false;
    }
    case QEvent::MouseButtonPress: {
        const auto& mouse = *static_cast<QMouseEvent*>(event);
        if (watched != editor_.viewport())
            return false;
        dismiss();
        const long position =
            editor_.SendScintilla(Sci::SCI_CHARPOSITIONFROMPOINTCLOSE, mouse.pos().x(), mouse.pos().y());
        return mouse.modifiers() == Qt::ControlModifier && mouse.button() == Qt::LeftButton &&
               position >= 0 && goToDefinition(uint32_t(position));
    }
    case QEvent::FocusOut: dismiss(); return false;
    default: return false;
    }
}

} // namespace shaderpot
