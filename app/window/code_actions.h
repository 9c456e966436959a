#pragma once

#include <QObject>

namespace shaderpot {

class EditorPane;
class LanguageHelp;
class LiteralTools;
struct Workspace;

/// What the Code menu does at the caret. Where there is nothing to do, it says what it needs.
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

    /// The first on that line, or else the first of all.
    void fixAt(const QString& file, int line);
    void fixAtCaret();
    void fixAll();

Q_SIGNALS:
    void noted(const QString& message);

private:
    LanguageHelp& help() const;
    LiteralTools& literals() const;

    Workspace& workspace_;
    EditorPane& pane_;
};

} // namespace shaderpot
