#pragma once

#include "core/base/diagnostic.h"
#include "core/base/result.h"

#include <QObject>

namespace shaderpot {

namespace lang {
struct Probe;
}
class CodeEditor;
class EditorPane;
class LanguageHelp;
class LiteralTools;
class TextBuffer;
struct Workspace;

/// Carries out the Code menu's actions at the caret. If one does not apply there, noted() tells the user what
/// it needs. Those that have to understand the code take effect a moment later, when a worker has answered.
class CodeActions : public QObject {
    Q_OBJECT

public:
    CodeActions(Workspace& workspace, EditorPane& pane);

    /// Starts a probe, moves it to the caret's value, or stops it if it is there already.
    void toggleProbe();
    void complete();
    void explain();
    void goToDefinition();
    void nudge(int steps);
    void pickColor();
    void makeProperty();

    /// Applies the first fix that is offered on that line, or if there is none, the first in the shader.
    void fixAt(const QString& file, int line);
    void fixAtCaret();
    void fixAll();

Q_SIGNALS:
    void noted(const QString& message);

private:
    LanguageHelp& help() const;
    LiteralTools& literals() const;
    void moveOrStopProbe(TextBuffer& buffer, const lang::Probe& wanted);
    void applyNewProperty(CodeEditor& editor, const Result<Fix>& fix);
    void noteUnknownName();

    Workspace& workspace_;
    EditorPane& pane_;
};

} // namespace shaderpot
