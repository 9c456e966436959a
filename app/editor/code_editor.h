#pragma once

#include "app/editor/line_notes.h"
#include "core/base/diagnostic.h"

#include <Qsci/qsciscintilla.h>

namespace shaderpot {

class TextBuffer;

/// A Scintilla editor that stays in step with one TextBuffer, and shows its diagnostics and probed values.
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

    // Offsets and lengths count bytes of UTF-8.
    uint32_t caretOffset() const { return uint32_t(SendScintilla(SCI_GETCURRENTPOS)); }
    /// The lower left corner of the character at `offset`, in the coordinates of viewport().
    QPoint pointOf(uint32_t offset) const;
    void replaceRange(uint32_t offset, uint32_t length, const std::string& text);

    /// Shows values beside their lines, and highlights `probedLine`, which counts from 1 and is 0 for none.
    void showValues(LineNotes::Values values, int probedLine);
    const LineNotes::Values& values() const { return notes_.values(); }

Q_SIGNALS:
    /// The user clicked the fix mark in the margin. Lines count from 1.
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
    void scrollBackToText();
    void followFileHabits();
    void applyTheme();
    void fitMargin();
    void indentAfter(int typed);

    TextBuffer& buffer_;
    bool isFollowingBuffer_ = false;
    LineNotes notes_{*this};
    int probedLine_ = 0;
};

} // namespace shaderpot
