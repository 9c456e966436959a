#pragma once

#include "app/editor/assist_worker.h"
#include "core/lang/assist/completion.h"

class QKeyEvent;

namespace shaderpot {

class Assistant;
class CodeEditor;
class CompletionList;
class TypeAhead;

/// Completes names in one editor. It asks for the choices once for each word, and then filters them as more
/// of the word is typed.
class Completer : public QObject {
    Q_OBJECT
public:
    Completer(CodeEditor& editor, const Assistant& assistant, TypeAhead& typeAhead);

    /// Opens the list because the user asked for it.
    void open();
    void close();
    /// Whether the list is on show, or has been asked for.
    bool isActive() const;
    const CompletionList& list() const { return *list_; }

    void characterTyped(char typed);
    /// For a move that typing did not cause.
    void caretMoved();
    /// Returns true if the key belongs to the list, so that the editor must not see it.
    bool takeKey(const QKeyEvent& event);

Q_SIGNALS:
    void listShown();

private:
    /// Says why the list is wanted. After punctuation that only sometimes starts a name, such as [ or /, a
    /// list of every name would be a nuisance, so it opens only if it is short.
    enum class Occasion { Name, Punctuation };

    void askForChoices(Occasion occasion);
    void takeChoices(const assist::Completions& choices, Occasion occasion, std::string_view textWhenAsked);
    bool isCaretInWordAt(uint32_t start) const;
    void showMatches();
    void insertChoice();
    bool takeEnter();

    CodeEditor& editor_;
    const Assistant& assistant_;
    TypeAhead& typeAhead_;
    CompletionList* list_;
    std::optional<assist::Completions> choices_;
    /// Whether the user asked for the list or has moved in it, in which case Enter takes a choice.
    bool isChoosing_ = false;
    /// Where the caret was after the last character that would have opened the list, had no question been
    /// pending.
    std::optional<uint32_t> missedOpening_;
    AssistWorker worker_{this};
};

} // namespace shaderpot
