#pragma once

#include "core/lang/assist/completion.h"

#include <QObject>

class QKeyEvent;

namespace shaderpot {

class CodeEditor;
class CompletionList;
class Preview;
class Tip;

/// Completion, signature tips, hover and going to a definition, for one editor.
class LanguageHelp : public QObject {
    Q_OBJECT

public:
    LanguageHelp(CodeEditor& editor, const Preview& preview, const assist::Glossary& glossary);

    assist::Cursor cursorAt(uint32_t offset) const;

    /// Opens the list at the user's request.
    void complete();
    /// Each is false if it knows nothing of what is there.
    bool explain(uint32_t offset);
    bool goToDefinition(uint32_t offset);

Q_SIGNALS:
    void definitionChosen(const QString& file, shaderpot::LineColumn place);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void takeCharacter(int character);
    bool takeKey(const QKeyEvent& event);
    void followCaret();
    /// Opens it because of what was typed.
    void offerCompletions();
    void showMatches();
    void insertChoice();
    void showSignature();
    void dismiss();

    CodeEditor& editor_;
    const Preview& preview_;
    const assist::Glossary& glossary_;
    CompletionList* list_;
    Tip* signature_;
    Tip* hover_;
    std::optional<assist::Completions> completions_;
    uint32_t followedCaret_ = 0;
    bool isChoosing_ = false; ///< The user asked for the list, or has moved in it.
    bool isComposing_ = false;
};

} // namespace shaderpot
