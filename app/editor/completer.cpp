#include "app/editor/completer.h"

#include "app/document/text_buffer.h"
#include "app/editor/assistant.h"
#include "app/editor/code_editor.h"
#include "app/editor/completion_list.h"
#include "app/editor/type_ahead.h"
#include "core/base/ascii.h"

#include <QKeyEvent>

namespace shaderpot {

namespace {

constexpr size_t mostChoicesAfterPunctuation = 100;

/// How many rows the key moves down the list, or 0 if it is no such key.
int rowsMovedBy(int key)
{
    constexpr int page = 7;
    switch (key) {
    case Qt::Key_Up: return -1;
    case Qt::Key_Down: return 1;
    case Qt::Key_PageUp: return -page;
    case Qt::Key_PageDown: return page;
    default: return 0;
    }
}

} // namespace

Completer::Completer(CodeEditor& editor, const Assistant& assistant, TypeAhead& typeAhead)
    : editor_(editor), assistant_(assistant), typeAhead_(typeAhead), list_(new CompletionList(&editor))
{
    connect(list_, &CompletionList::chosen, this, &Completer::insertChoice);
}

void Completer::open()
{
    askForChoices(Occasion::Name);
    isChoosing_ = true;
}

void Completer::close()
{
    worker_.withdraw();
    choices_.reset();
    list_->hide();
}

bool Completer::isActive() const
{
    return worker_.isPending() || !list_->isHidden();
}

void Completer::characterTyped(char typed)
{
    const uint32_t caret = editor_.caretOffset();
    if (ascii::isNameCharacter(typed)) {
        // The list opens at the second character of a name.
        const bool opensList = caret > 1 && ascii::isNameCharacter(editor_.buffer().text()[caret - 2]);
        if (choices_)
            showMatches();
        else if (opensList && worker_.isPending())
            missedOpening_ = caret;
        else if (opensList)
            askForChoices(Occasion::Name);
    } else if (typed == '.') {
        askForChoices(Occasion::Name);
    } else if (std::string_view("#\"[/").find(typed) != std::string_view::npos) {
        askForChoices(Occasion::Punctuation);
    } else {
        close();
    }
}

void Completer::caretMoved()
{
    if (!choices_)
        return; // If choices are on their way, takeChoices() looks at where the caret is by then.
    if (isCaretInWordAt(choices_->start))
        showMatches();
    else
        close();
}

void Completer::askForChoices(Occasion occasion)
{
    close();
    isChoosing_ = false;
    missedOpening_.reset();
    if (editor_.isReadOnly())
        return;
    const uint32_t caret = editor_.caretOffset();
    assistant_.ask(worker_, caret, &assist::completionsAt,
                   [this, occasion, text = editor_.buffer().text().substr(0, caret)](
                       const assist::Completions& choices) { takeChoices(choices, occasion, text); });
}

/// `textWhenAsked` ends where the caret was then. The user may have typed on since, and the choices still
/// apply as long as that was within the same word.
void Completer::takeChoices(const assist::Completions& choices, Occasion occasion,
                            std::string_view textWhenAsked)
{
    const uint32_t caret = editor_.caretOffset();
    const bool isCurrent = editor_.buffer().text().starts_with(textWhenAsked.substr(0, choices.start)) &&
                           (caret == textWhenAsked.size() || isCaretInWordAt(choices.start));
    const bool isNuisance =
        occasion == Occasion::Punctuation && choices.choices.size() > mostChoicesAfterPunctuation;
    if (isCurrent && !isNuisance) {
        choices_ = choices;
        showMatches();
    } else if (missedOpening_ == caret) {
        askForChoices(Occasion::Name);
    }
}

bool Completer::isCaretInWordAt(uint32_t start) const
{
    const std::string_view text = editor_.buffer().text();
    const uint32_t caret = editor_.caretOffset();
    return caret > start && text.substr(start, caret - start).find_first_of(" \t\r\n();") == text.npos;
}

void Completer::showMatches()
{
    const uint32_t caret = editor_.caretOffset();
    if (caret < choices_->start)
        return close();
    const std::string typed = editor_.buffer().text().substr(choices_->start, caret - choices_->start);
    const std::vector<const assist::Symbol*> matches = choices_->matching(typed);
    if (matches.empty())
        return list_->hide();
    list_->present(matches, editor_.pointOf(choices_->start), editor_.textHeight(0));
    Q_EMIT listShown();
}

void Completer::insertChoice()
{
    if (!choices_)
        return;
    const uint32_t start = choices_->start;
    const std::string name = list_->current().toStdString();
    close();
    editor_.replaceRange(start, editor_.caretOffset() - start, name);
    editor_.SendScintilla(QsciScintilla::SCI_GOTOPOS, start + name.size());
    if (name.ends_with('/')) // It is a folder in an #include, so its files come next.
        askForChoices(Occasion::Name);
}

bool Completer::takeKey(const QKeyEvent& event)
{
    const int rows = rowsMovedBy(event.key());
    const bool isEnter = event.key() == Qt::Key_Return || event.key() == Qt::Key_Enter;
    const bool isListKey = rows != 0 || isEnter || event.key() == Qt::Key_Tab;
    if (!isListKey || (event.modifiers() & ~Qt::KeypadModifier) || !isActive())
        return false;
    if (worker_.isPending()) {
        typeAhead_.holdInputFor(worker_, editor_, event);
    } else if (isEnter) {
        return takeEnter();
    } else if (rows != 0) {
        list_->step(rows);
        isChoosing_ = true;
    } else {
        insertChoice();
    }
    return true;
}

/// The list opens by itself, so Enter stays a new line wherever the user could have meant one.
bool Completer::takeEnter()
{
    const QString typed = editor_.text(int(choices_->start), int(editor_.caretOffset()));
    const bool takesChoice =
        isChoosing_ ? typed != list_->current() : choices_->isUnfinished(typed.toStdString());
    if (takesChoice)
        insertChoice();
    else
        close();
    return takesChoice;
}

} // namespace shaderpot
