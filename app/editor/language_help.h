#pragma once

#include "app/editor/assistant.h"
#include "app/editor/completer.h"
#include "app/editor/type_ahead.h"

class QMouseEvent;

namespace shaderpot {

class Tip;

/// Completion, signature tips, hover tips and going to a definition, for one editor. It watches the editor's
/// input, asks the Assistant, and shows the answers that still apply when they arrive.
class LanguageHelp : public QObject {
    Q_OBJECT
public:
    LanguageHelp(CodeEditor& editor, Assistant assistant, TypeAhead& typeAhead);

    /// Opens the completion list at the user's request.
    void complete();
    /// Each of these two calls `ifUnknown` if there turns out to be nothing to say about the byte at
    /// `offset`.
    void explain(uint32_t offset, const std::function<void()>& ifUnknown);
    /// Explains a name that has no definition to go to, such as an intrinsic.
    void goToDefinition(uint32_t offset, const std::function<void()>& ifUnknown);

    /// Asks as Assistant::ask() does, for an action that edits the text or moves the caret. The user's
    /// further input is held back until the action is done, so that it lands where they expect.
    template <typename Question, typename Use>
    void askAndAct(uint32_t offset, const Question& question, const Use& act)
    {
        assistant_.ask(actionWorker_, offset, question, act);
        typeAhead_.holdInputFor(actionWorker_);
    }

Q_SIGNALS:
    void definitionChosen(const QString& file, shaderpot::LineColumn place);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Explanation;

    static Explanation explanationAt(assist::Cursor& cursor, const assist::Glossary& glossary);
    /// Returns false if there is nothing to show.
    bool showExplanation(const Explanation& explanation);
    void hideExplanation();
    void askForSignature();
    void makeRoomForList();

    void takeCharacter(int character);
    bool takeKey(const QKeyEvent& event);
    bool takeClick(const QMouseEvent& event);
    void followCaret();
    /// Whether a list or a tip is on show, or has been asked for.
    bool hasPopup() const;
    void dismissPopups();

    CodeEditor& editor_;
    Assistant assistant_;
    TypeAhead& typeAhead_;
    Completer completer_;
    Tip* signature_;
    Tip* hover_;
    uint32_t followedCaret_ = 0; ///< The last caret position that the popups have taken into account.
    bool isComposing_ = false;   ///< An input method has unfinished text in the editor.

    // One for each kind of question, so that a question replaces only an older one of its own kind.
    AssistWorker signatureWorker_{this};
    AssistWorker hoverWorker_{this};
    AssistWorker actionWorker_{this};
};

} // namespace shaderpot
