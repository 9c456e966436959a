#include "app/editor/tip.h"

#include "app/theme/theme.h"
#include "core/lang/assist/symbols.h"

#include <QAbstractScrollArea>
#include <QApplication>
#include <QFontDatabase>

namespace shaderpot {

namespace {

QString withArgumentMarked(const std::string& declaration, int argument)
{
    const QString text = QString::fromStdString(declaration).toHtmlEscaped();
    const qsizetype open = text.indexOf('(');
    if (argument < 0 || open < 0 || !text.endsWith(')'))
        return text;
    QStringList parameters = text.mid(open + 1).chopped(1).split(", ");
    if (argument < parameters.size())
        parameters[argument] = "<b><u>" + parameters[argument] + "</u></b>";
    return text.left(open + 1) + parameters.join(", ") + ')';
}

} // namespace

QString popupStyle(const char* selector)
{
    const Theme& theme = Theme::of(QApplication::palette());
    return QString("%1 { background: %2; color: %3; border: 1px solid %4; }")
        .arg(selector, theme.window.name(), theme.text.name(), theme.faintText.name());
}

void placeBeside(QWidget& widget, QPoint anchor, int lineHeight, bool prefersAbove)
{
    const QSize room = static_cast<QAbstractScrollArea*>(widget.parentWidget())->viewport()->size();
    const int above = anchor.y() - lineHeight - widget.height() - 1;
    const bool fitsBelow = anchor.y() + widget.height() < room.height();
    widget.move(std::max(0, std::min(anchor.x(), room.width() - widget.width())),
                above >= 0 && (prefersAbove || !fitsBelow) ? above : anchor.y() + 1);
    widget.raise();
    widget.show();
}

Tip::Tip(QWidget* editor) : QLabel(editor)
{
    setTextFormat(Qt::RichText);
    setMargin(5);
    setAttribute(Qt::WA_TransparentForMouseEvents);
    hide();
}

void Tip::present(const std::vector<assist::Symbol>& versions, int argument, QPoint anchor, int lineHeight,
                  const QString& value)
{
    constexpr size_t mostVersions = 4;
    const Theme& theme = Theme::of(QApplication::palette());
    const QString code =
        QString("<span style=\"font-family: '%1'; color: %2\">%3</span>")
            .arg(QFontDatabase::systemFont(QFontDatabase::FixedFont).family(), theme.function.name());
    QStringList lines;
    for (const assist::Symbol& version : std::span(versions).first(std::min(versions.size(), mostVersions)))
        lines << code.arg(withArgumentMarked(version.declaration, argument));
    lines.removeDuplicates();
    if (!versions.empty() && !versions[0].explanation.empty())
        lines << QString::fromStdString(versions[0].explanation).toHtmlEscaped();
    if (!value.isEmpty())
        lines << value.toHtmlEscaped().replace('\n', "<br>");
    setStyleSheet(popupStyle("QLabel"));
    setFont(QApplication::font());
    setText(lines.join("<br>"));
    setWordWrap(false);
    const int width = std::min(sizeHint().width() + 2, parentWidget()->width() - 20);
    setWordWrap(true);
    resize(width, heightForWidth(width));
    placeBeside(*this, anchor, lineHeight, true);
}

} // namespace shaderpot
