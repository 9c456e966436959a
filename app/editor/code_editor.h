#pragma once

#include "core/base/diagnostic.h"

#include <Qsci/qsciscintilla.h>
#include <map>

namespace shaderpot {

class TextBuffer;

/// Edits one buffer, and shows its diagnostics.
class CodeEditor : public QsciScintilla {
    Q_OBJECT
public:
    enum Indicator { ErrorSquiggle = 8, WarningSquiggle, SearchMatch, ColorUnderline };

    CodeEditor(TextBuffer& buffer, bool isInclude);

    TextBuffer& buffer() const { return buffer_; }

    void showDiagnostics(const std::vector<Diagnostic>& diagnostics);
    void goTo(LineColumn place);
    LineColumn caret() const;
    void toggleComment();

    // In bytes.
    uint32_t caretOffset() const { return uint32_t(SendScintilla(SCI_GETCURRENTPOS)); }
    /// Of the character's lower left corner, in the viewport.
    QPoint pointOf(uint32_t offset) const;
    void replaceRange(uint32_t offset, uint32_t length, const std::string& text);

    /// Text to show beside lines, which count from 1, and the line to mark as probed or 0.
    void showValues(std::map<int, QString> values, int probedLine);
    const std::map<int, QString>& values() const { return values_; }

Q_SIGNALS:
    /// By a click on the mark in the margin.
    void fixRequested(int line);

protected:
    void changeEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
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
    std::map<int, QString> values_;
    int probedLine_ = 0;
};

} // namespace shaderpot
