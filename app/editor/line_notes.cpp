#include "app/editor/line_notes.h"

#include "app/theme/theme.h"

#include <QApplication>
#include <QPainter>
#include <Qsci/qscilexer.h>
#include <Qsci/qsciscintilla.h>

namespace shaderpot {

namespace {

using Sci = QsciScintilla;

constexpr QLatin1String betweenValues("   ");
constexpr qsizetype mostValueRows = 4;
// In pixels.
constexpr int gapAfterCode = 10;
constexpr int valuePadding = 8;
constexpr int rightMargin = 3;

/// Wraps the text at spaces. Each line break that this adds has a space before it, so that it can be told
/// from the text's own breaks when the note is wrapped again.
QStringList wrapped(const QString& text, int columns)
{
    QStringList rows;
    for (QString rest : text.split('\n')) {
        while (rest.size() > columns && rest.lastIndexOf(' ', columns - 1) > 0) {
            const qsizetype length = rest.lastIndexOf(' ', columns - 1) + 1;
            rows << rest.left(length);
            rest.remove(0, length);
        }
        rows << rest;
    }
    return rows;
}

/// Joins the values into rows, and breaks a row between two values where it can.
QStringList packed(const QStringList& values, int columns)
{
    QStringList rows;
    for (const QString& value : values) {
        if (!rows.isEmpty() && rows.last().size() + betweenValues.size() + value.size() <= columns)
            rows.last() += betweenValues + value;
        else
            rows << wrapped(value, columns);
    }
    if (rows.size() > mostValueRows) {
        rows.resize(mostValueRows);
        rows.last() += " …";
    }
    return rows;
}

} // namespace

void LineNotes::showMessages(const std::map<int, Message>& messages)
{
    keepingPlace([&] {
        editor_.clearAnnotations();
        for (const auto& [line, message] : messages)
            putUnder(line, message.texts.join('\n'), message.isError ? ErrorNote : WarningNote);
        placeValues();
    });
}

void LineNotes::showValues(Values values)
{
    if (values == values_)
        return;
    values_ = std::move(values);
    if (values_.empty())
        valueRows_.clear();
    keepingPlace([this] { placeValues(); });
    editor_.viewport()->update();
}

void LineNotes::refit()
{
    const long tenColumns = std::max(editor_.SendScintilla(Sci::SCI_TEXTWIDTH, ErrorNote, "0123456789"), 1L);
    int width = editor_.viewport()->width();
    for (int margin = 0; margin < editor_.margins(); ++margin)
        width -= editor_.marginWidth(margin);
    const int columns = int(10L * width / tenColumns) - 2;
    if (std::exchange(columns_, columns) == columns)
        return;
    valueRows_.clear();
    keepingPlace([this] {
        for (int line = 1; line <= editor_.lines(); ++line) {
            if (hasNote(line) && styleUnder(line) != ValueNote)
                putUnder(line, editor_.annotation(line - 1).replace(" \n", " "), styleUnder(line));
        }
        placeValues();
    });
}

/// Makes a change to the notes without moving the code on the screen. Scintilla counts its scroll position in
/// rows, notes included, so a new note above the view would shift the code. If the caret was visible, it
/// stays visible, together with its line's note.
void LineNotes::keepingPlace(const std::function<void()>& change)
{
    const auto rowOf = [this](long line) { return editor_.SendScintilla(Sci::SCI_VISIBLEFROMDOCLINE, line); };
    const long rows = editor_.SendScintilla(Sci::SCI_LINESONSCREEN);
    const long oldTop = editor_.firstVisibleLine();
    const long topLine = editor_.SendScintilla(Sci::SCI_DOCLINEFROMVISIBLE, oldTop);
    const long intoTopLine = oldTop - rowOf(topLine);
    const long caretLine =
        editor_.SendScintilla(Sci::SCI_LINEFROMPOSITION, editor_.SendScintilla(Sci::SCI_GETCURRENTPOS));
    const auto caretsLastRow = [&] {
        return rowOf(caretLine) + editor_.SendScintilla(Sci::SCI_ANNOTATIONGETLINES, caretLine);
    };
    const bool wasInSight = rowOf(caretLine) >= oldTop && rowOf(caretLine) < oldTop + rows;
    const long oldDepth = caretsLastRow() - oldTop;

    change();

    long top = rowOf(topLine) + intoTopLine;
    if (wasInSight && caretsLastRow() - top > oldDepth)
        top = std::clamp(caretsLastRow() - rows + 1, std::min(top, rowOf(caretLine)), rowOf(caretLine));
    if (top != editor_.firstVisibleLine())
        editor_.setFirstVisibleLine(int(top));
}

void LineNotes::placeValues()
{
    const QFontMetrics metrics(valueFont());
    const int right =
        editor_.viewport()->width() - rightMargin - int(editor_.SendScintilla(Sci::SCI_GETXOFFSET));
    const auto fitsBeside = [&](int line, const QStringList& values) {
        return endOf(line).x() + gapAfterCode + metrics.horizontalAdvance(values.join(betweenValues)) +
                   valuePadding <=
               right;
    };
    for (int line = 1; line <= editor_.lines(); ++line) {
        if (hasNote(line) && styleUnder(line) != ValueNote)
            continue;
        const auto values = values_.find(line);
        if (values != values_.end() && (valueRows_.contains(line) || !fitsBeside(line, values->second))) {
            QStringList rows = packed(values->second, columnsUnder(line));
            valueRows_[line] = std::max(valueRows_[line], rows.size());
            rows.resize(valueRows_[line]);
            editor_.annotate(line - 1, rows.join('\n'), ValueNote);
        } else if (hasNote(line)) {
            editor_.clearAnnotations(line - 1);
        }
    }
}

void LineNotes::paintValues() const
{
    if (values_.empty())
        return;
    const Theme& theme = Theme::of(QApplication::palette());
    const QWidget& viewport = *editor_.viewport();
    const int height = editor_.textHeight(0);
    QPainter painter(editor_.viewport());
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(valueFont());
    for (const auto& [line, values] : values_) {
        if (line > editor_.lines() || !editor_.SendScintilla(Sci::SCI_GETLINEVISIBLE, line - 1) ||
            (hasNote(line) && styleUnder(line) == ValueNote))
            continue;
        const QPoint corner = endOf(line) + QPoint(gapAfterCode, 1);
        const int room = viewport.width() - rightMargin - corner.x() - valuePadding;
        const QString shown =
            painter.fontMetrics().elidedText(values.join(betweenValues), Qt::ElideRight, room + 1);
        const QRect box(corner,
                        QSize(painter.fontMetrics().horizontalAdvance(shown) + valuePadding, height - 2));
        if (shown.size() < 2 || !box.intersects(viewport.rect()))
            continue;
        painter.setPen(Qt::NoPen);
        painter.setBrush(valuePaper(theme));
        painter.drawRoundedRect(box, 3, 3);
        painter.setPen(theme.text);
        painter.drawText(box, Qt::AlignCenter, shown);
    }
}

QColor LineNotes::valuePaper(const Theme& theme)
{
    return mixed(theme.base, theme.accent, 0.28f);
}

void LineNotes::putUnder(int line, const QString& text, Style style)
{
    editor_.annotate(line - 1, wrapped(text, columnsUnder(line)).join('\n'), style);
}

int LineNotes::columnsUnder(int line) const
{
    return std::max(columns_ - editor_.indentation(line - 1), 24);
}

bool LineNotes::hasNote(int line) const
{
    return editor_.SendScintilla(Sci::SCI_ANNOTATIONGETLINES, line - 1) > 0;
}

LineNotes::Style LineNotes::styleUnder(int line) const
{
    return Style(editor_.SendScintilla(Sci::SCI_ANNOTATIONGETSTYLE, line - 1));
}

QPoint LineNotes::endOf(int line) const
{
    const long end = editor_.SendScintilla(Sci::SCI_GETLINEENDPOSITION, line - 1);
    return {int(editor_.SendScintilla(Sci::SCI_POINTXFROMPOSITION, 0, end)),
            int(editor_.SendScintilla(Sci::SCI_POINTYFROMPOSITION, 0, end))};
}

QFont LineNotes::valueFont() const
{
    QFont font = editor_.lexer()->defaultFont();
    font.setPointSizeF(
        std::max(4.0, valueScale * font.pointSizeF() + double(editor_.SendScintilla(Sci::SCI_GETZOOM))));
    return font;
}

} // namespace shaderpot
