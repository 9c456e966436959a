#include "app/editor/code_editor.h"

#include "app/document/text_buffer.h"
#include "app/editor/shader_lexer.h"
#include "app/theme/icons.h"
#include "app/theme/theme.h"
#include "core/effect/effect_compiler.h"

#include <QApplication>
#include <QDragEnterEvent>
#include <QFontDatabase>
#include <QMimeData>
#include <QScopedValueRollback>
#include <Qsci/qscicommandset.h>

namespace shaderpot {

namespace {

enum Margin { LineMargin, FixMargin, FoldMargin };
enum Marker { FixMarker, ProbeMarker };

} // namespace

CodeEditor::CodeEditor(TextBuffer& buffer, bool isInclude) : buffer_(buffer)
{
    setUtf8(true);
    setLexer(new ShaderLexer(isInclude || isShadertoyFile(buffer.name()), this));
    setFrameShape(NoFrame);
    setMarginLineNumbers(LineMargin, true);
    setMarginWidth(FixMargin, 16);
    setMarginMarkerMask(FixMargin, 1 << FixMarker);
    setMarginSensitivity(FixMargin, true);
    markerDefine(Background, ProbeMarker);

    setFolding(PlainFoldStyle, FoldMargin);
    SendScintilla(SCI_MARKERDEFINE, SC_MARKNUM_FOLDEROPEN, SC_MARK_ARROWDOWN);
    SendScintilla(SCI_MARKERDEFINE, SC_MARKNUM_FOLDER, SC_MARK_ARROW);
    setBraceMatching(SloppyBraceMatch);
    setCaretLineVisible(true);
    setCaretWidth(2);
    setTabWidth(4);
    setBackspaceUnindents(true);
    setScrollWidth(1);
    setScrollWidthTracking(true);
    setAnnotationDisplay(AnnotationIndented);
    setExtraAscent(1);
    setExtraDescent(1);
    indicatorDefine(SquiggleIndicator, ErrorSquiggle);
    indicatorDefine(SquiggleIndicator, WarningSquiggle);
    indicatorDefine(RoundBoxIndicator, SearchMatch);
    indicatorDefine(ThickCompositionIndicator, ColorUnderline);
    SendScintilla(SCI_INDICSETFLAGS, ColorUnderline, SC_INDICFLAG_VALUEBEFORE);
    SendScintilla(SCI_SETIMEINTERACTION, SC_IME_INLINE);
    // Scintilla binds these keys by default, and would keep them from the window's actions.
    for (const Qt::Key key :
         {Qt::Key_Slash, Qt::Key_Plus, Qt::Key_Minus, Qt::Key_D, Qt::Key_L, Qt::Key_T, Qt::Key_U}) {
        if (QsciCommand* command = standardCommands()->boundTo(QKeyCombination(Qt::CTRL, key).toCombined()))
            command->setKey(0);
    }
    applyTheme();

    followBuffer();
    SendScintilla(SCI_EMPTYUNDOBUFFER);
    setReadOnly(buffer.path().startsWith(":/include/"));
    connect(&buffer, &TextBuffer::textChanged, this, &CodeEditor::followBuffer);
    connect(this, &QsciScintilla::textChanged, this, [this] {
        if (!isFollowingBuffer_)
            buffer_.setText(std::string(contents()));
    });
    connect(this, &QsciScintilla::linesChanged, this, &CodeEditor::fitMargin);
    connect(this, &QsciScintillaBase::SCN_UPDATEUI, this, [this] {
        if (!values().empty())
            viewport()->update();
    });
    connect(this, &QsciScintillaBase::SCN_ZOOM, this, [this] {
        fitMargin();
        notes_.refit();
    });
    connect(this, &QsciScintillaBase::SCN_CHARADDED, this, &CodeEditor::indentAfter);
    connect(this, &QsciScintilla::marginClicked, this, [this](int margin, int line) {
        if (margin == FixMargin && markersAtLine(line) & 1 << FixMarker)
            Q_EMIT fixRequested(line + 1);
    });
}

std::string_view CodeEditor::contents() const
{
    return {static_cast<const char*>(SendScintillaPtrResult(SCI_GETCHARACTERPOINTER)), size_t(length())};
}

/// Brings the editor's text in line with the buffer's. Only the part that differs is replaced, so that the
/// caret, the folds and the undo history are kept.
void CodeEditor::followBuffer()
{
    const std::string_view before = contents();
    const std::string_view after = buffer_.text();
    if (before == after)
        return;
    const size_t head =
        std::mismatch(before.begin(), before.end(), after.begin(), after.end()).first - before.begin();
    const size_t tail =
        std::mismatch(before.rbegin(), before.rend() - head, after.rbegin(), after.rend() - head).first -
        before.rbegin();
    const QScopedValueRollback following(isFollowingBuffer_, true);
    SendScintilla(SCI_SETTARGETRANGE, head, long(before.size() - tail));
    SendScintilla(SCI_REPLACETARGET, after.size() - head - tail, after.data() + head);
    followFileHabits();
    fitMargin();
    scrollBackToText();
}

/// After the text was replaced, the long line that the view was scrolled along may be gone. This scrolls back
/// to the left edge, or as far left as keeps a visible caret in view.
void CodeEditor::scrollBackToText()
{
    if (SendScintilla(SCI_GETXOFFSET) == 0)
        return;
    SendScintilla(SCI_SETXOFFSET, 0);
    setScrollWidth(1); // Scintilla tracks the widest line, but never lowers that width by itself.
    const int caretY = pointOf(caretOffset()).y();
    if (caretY > 0 && caretY <= viewport()->height())
        SendScintilla(SCI_SCROLLCARET);
}

void CodeEditor::followFileHabits()
{
    const QByteArray text = QByteArray::fromStdString(buffer_.text());
    const qsizetype pairs = text.count("\r\n");
    setEolMode(2 * pairs > text.count('\n')                  ? EolWindows
               : text.contains('\r') && !text.contains('\n') ? EolMac
                                                             : EolUnix);
    setIndentationsUseTabs(text.count("\n\t") > text.count("\n  "));
}

void CodeEditor::applyTheme()
{
    const Theme& theme = Theme::of(QApplication::palette());
    QFont font = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    font.setPointSizeF(QApplication::font().pointSizeF());
    lexer()->setDefaultFont(font);
    lexer()->setFont(font);
    lexer()->setPaper(theme.base);
    const QColor colors[ShaderLexer::StyleCount] = {theme.text,     theme.comment,
                                                    theme.keyword,  theme.type,
                                                    theme.function, theme.number,
                                                    theme.string,   theme.directive,
                                                    theme.builtIn,  mixed(theme.faintText, theme.text, 0.5f)};
    for (int style = 0; style < ShaderLexer::StyleCount; ++style)
        lexer()->setColor(colors[style], style);

    const auto defineStyle = [&](int style, const QColor& text, const QColor& paper, double scale = 1) {
        SendScintilla(SCI_STYLESETFONT, style, font.family().toUtf8().constData());
        SendScintilla(SCI_STYLESETSIZEFRACTIONAL, style,
                      long(scale * font.pointSizeF() * int(SC_FONT_SIZE_MULTIPLIER)));
        SendScintilla(SCI_STYLESETFORE, style, text);
        SendScintilla(SCI_STYLESETBACK, style, paper);
    };
    defineStyle(STYLE_DEFAULT, theme.text, theme.base);
    defineStyle(STYLE_LINENUMBER, mixed(theme.base, theme.faintText, 0.75f), theme.base);
    defineStyle(STYLE_BRACELIGHT, theme.text, theme.selection);
    defineStyle(STYLE_BRACEBAD, theme.error, theme.base);
    defineStyle(LineNotes::ErrorNote, theme.error, mixed(theme.base, theme.error, 0.13f));
    defineStyle(LineNotes::ValueNote, theme.text, LineNotes::valuePaper(theme), LineNotes::valueScale);
    defineStyle(LineNotes::WarningNote, theme.warning, mixed(theme.base, theme.warning, 0.13f));
    setFoldMarginColors(theme.base, theme.base);
    for (const int marker : {SC_MARKNUM_FOLDER, SC_MARKNUM_FOLDEROPEN}) {
        const QColor color = marker == SC_MARKNUM_FOLDER ? theme.accent : theme.border;
        SendScintilla(SCI_MARKERSETFORE, marker, color);
        SendScintilla(SCI_MARKERSETBACK, marker, color);
    }
    markerDefine(themedIcon("fix", &Theme::accent)
                     .pixmap(QSize(14, 14), 1)
                     .toImage()
                     .convertToFormat(QImage::Format_ARGB32),
                 FixMarker);
    setMarginType(FixMargin, SymbolMarginDefaultBackgroundColor);
    setMarkerBackgroundColor(mixed(theme.base, theme.accent, 0.2f), ProbeMarker);
    setCaretForegroundColor(theme.text);
    setCaretLineBackgroundColor(mixed(theme.base, theme.text, 0.05f));
    setSelectionBackgroundColor(theme.selection);
    resetSelectionForegroundColor();
    setIndicatorForegroundColor(theme.error, ErrorSquiggle);
    setIndicatorForegroundColor(theme.warning, WarningSquiggle);
    setIndicatorForegroundColor(theme.warning, SearchMatch);
    SendScintilla(SCI_INDICSETALPHA, SearchMatch, 70);
    fitMargin();
}

void CodeEditor::fitMargin()
{
    setMarginWidth(LineMargin, QString(QString::number(std::max(lines(), 10)).size() + 1, '9'));
}

void CodeEditor::changeEvent(QEvent* event)
{
    QsciScintilla::changeEvent(event);
    if (event->type() == QEvent::PaletteChange && lexer())
        applyTheme();
}

QPoint CodeEditor::pointOf(uint32_t offset) const
{
    return {int(SendScintilla(SCI_POINTXFROMPOSITION, 0, long(offset))),
            int(SendScintilla(SCI_POINTYFROMPOSITION, 0, long(offset))) + textHeight(0)};
}

void CodeEditor::replaceRange(uint32_t offset, uint32_t length, const std::string& text)
{
    SendScintilla(SCI_SETTARGETRANGE, offset, long(offset) + length);
    SendScintilla(SCI_REPLACETARGET, text.size(), text.data());
}

void CodeEditor::showValues(LineNotes::Values values, int probedLine)
{
    if (probedLine != probedLine_ ||
        (probedLine > 0 && !(markersAtLine(probedLine - 1) & 1 << ProbeMarker))) {
        markerDeleteAll(ProbeMarker);
        if (probedLine > 0)
            markerAdd(probedLine - 1, ProbeMarker);
        probedLine_ = probedLine;
    }
    notes_.showValues(std::move(values));
}

void CodeEditor::paintEvent(QPaintEvent* event)
{
    QsciScintilla::paintEvent(event);
    notes_.paintValues();
}

void CodeEditor::resizeEvent(QResizeEvent* event)
{
    QsciScintilla::resizeEvent(event);
    notes_.refit();
}

void CodeEditor::dragEnterEvent(QDragEnterEvent* event)
{
    if (event->mimeData()->hasUrls())
        event->ignore(); // The event passes on to the window, which opens the file.
    else
        QsciScintilla::dragEnterEvent(event);
}

void CodeEditor::indentAfter(int typed)
{
    const int line = caret().line - 1;
    const int position = int(SendScintilla(SCI_GETCURRENTPOS));
    if (typed == '}' && text(line).trimmed() == "}") {
        recolor(0, position);
        if (const long opener = SendScintilla(SCI_BRACEMATCH, position - 1); opener >= 0)
            setIndentation(line, indentation(int(SendScintilla(SCI_LINEFROMPOSITION, opener))));
    }
    if (typed != (eolMode() == EolMac ? '\r' : '\n') || line == 0)
        return;
    const int outer = indentation(line - 1);
    const bool opensBlock = text(line - 1).section("//", 0, 0).trimmed().endsWith('{');
    if (opensBlock && text(line).trimmed().startsWith('}')) {
        insertAt(eolMode() == EolWindows ? "\r\n" : eolMode() == EolMac ? "\r" : "\n", line, 0);
        setIndentation(line + 1, outer);
    }
    setIndentation(line, outer + (opensBlock ? tabWidth() : 0));
    SendScintilla(SCI_GOTOPOS, SendScintilla(SCI_GETLINEINDENTPOSITION, line));
}

void CodeEditor::toggleComment()
{
    const long start = SendScintilla(SCI_GETSELECTIONSTART);
    const long end = SendScintilla(SCI_GETSELECTIONEND);
    const int last = int(SendScintilla(SCI_LINEFROMPOSITION, std::max(start, end - 1)));
    std::vector<int> filled;
    int column = INT_MAX;
    for (int line = int(SendScintilla(SCI_LINEFROMPOSITION, start)); line <= last; ++line) {
        if (!text(line).trimmed().isEmpty()) {
            filled.push_back(line);
            column = std::min(column, indentation(line));
        }
    }
    const bool removes = std::all_of(filled.begin(), filled.end(),
                                     [this](int line) { return text(line).trimmed().startsWith("//"); });
    beginUndoAction();
    for (const int line : filled) {
        // SCI_REPLACETARGET keeps the selection, which SCI_INSERTTEXT would not.
        const long place = removes ? SendScintilla(SCI_GETLINEINDENTPOSITION, line)
                                   : SendScintilla(SCI_FINDCOLUMN, line, column);
        const int removed = !removes ? 0 : text(line).trimmed().startsWith("// ") ? 3 : 2;
        SendScintilla(SCI_SETTARGETRANGE, place, place + removed);
        SendScintilla(SCI_REPLACETARGET, uintptr_t(removes ? 0 : 3), "// ");
    }
    endUndoAction();
}

int CodeEditor::positionOf(LineColumn place) const
{
    const int line = std::clamp(place.line, 1, lines()) - 1;
    const long lineStart = SendScintilla(SCI_POSITIONFROMLINE, line);
    const long lineEnd = SendScintilla(SCI_GETLINEENDPOSITION, line);
    const long characters = SendScintilla(SCI_COUNTCHARACTERS, lineStart, lineEnd);
    return int(SendScintilla(SCI_POSITIONRELATIVE, lineStart, std::clamp(place.column - 1L, 0L, characters)));
}

LineColumn CodeEditor::caret() const
{
    const long position = SendScintilla(SCI_GETCURRENTPOS);
    const long line = SendScintilla(SCI_LINEFROMPOSITION, position);
    return {int(line) + 1,
            int(SendScintilla(SCI_COUNTCHARACTERS, SendScintilla(SCI_POSITIONFROMLINE, line), position)) + 1};
}

void CodeEditor::goTo(LineColumn place)
{
    ensureLineVisible(place.line - 1);
    SendScintilla(SCI_GOTOPOS, positionOf(place));
    SendScintilla(SCI_VERTICALCENTRECARET);
    setFocus();
}

void CodeEditor::showDiagnostics(const std::vector<Diagnostic>& diagnostics)
{
    markerDeleteAll(FixMarker);
    for (const int squiggle : {ErrorSquiggle, WarningSquiggle}) {
        SendScintilla(SCI_SETINDICATORCURRENT, squiggle);
        SendScintilla(SCI_INDICATORCLEARRANGE, 0, length());
    }
    std::map<int, LineNotes::Message> notes;
    for (const Diagnostic& diagnostic : diagnostics) {
        const bool isError = diagnostic.severity == Severity::Error;
        int start = positionOf({diagnostic.line, diagnostic.column});
        const int end = positionOf({diagnostic.line, diagnostic.column + std::max(diagnostic.length, 1)});
        if (start == end) // The place is past the end of the line, so mark its last character.
            start = positionOf({diagnostic.line, diagnostic.column - 1});
        SendScintilla(SCI_SETINDICATORCURRENT, isError ? ErrorSquiggle : WarningSquiggle);
        SendScintilla(SCI_INDICATORFILLRANGE, start, end - start);
        auto& [messages, hasError] = notes[std::clamp(diagnostic.line, 1, lines())];
        messages << QString::fromStdString(diagnostic.message.text());
        hasError |= isError;
        if (!diagnostic.fix.edits.empty() && !(markersAtLine(diagnostic.line - 1) & 1 << FixMarker)) {
            markerAdd(diagnostic.line - 1, FixMarker);
            messages.last() +=
                tr("  [Alt+Enter: %1]").arg(QString::fromStdString(diagnostic.fix.title.text()));
        }
    }
    notes_.showMessages(notes);
}

} // namespace shaderpot
