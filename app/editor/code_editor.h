#pragma once

#include "core/base/diagnostic.h"

#include <Qsci/qsciscintilla.h>

namespace shaderpot {

class TextBuffer;

/// Edits one buffer, and shows its diagnostics.
class CodeEditor : public QsciScintilla {
    Q_OBJECT
public:
    enum Indicator { ErrorSquiggle = 8, WarningSquiggle, SearchMatch };

    CodeEditor(TextBuffer& buffer, bool isInclude);

    TextBuffer& buffer() const { return buffer_; }

    void showDiagnostics(const std::vector<Diagnostic>& diagnostics);
    void goTo(LineColumn place);
    LineColumn caret() const;
    void toggleComment();

protected:
    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;

private:
    std::string_view contents() const;
    int positionOf(LineColumn place) const;
    void followBuffer();
    void followFileHabits();
    void applyTheme();
    void fitMargin();
    void indentAfter(int typed);
    void annotateLine(int line, const QString& message, int style);
    void rewrapAnnotations();

    TextBuffer& buffer_;
    bool isFollowingBuffer_ = false;
    int annotationColumns_ = 0;
};

} // namespace shaderpot
