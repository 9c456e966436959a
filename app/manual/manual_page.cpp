#include "app/manual/manual_page.h"

#include "core/base/text_file.h"

#include <QAbstractTextDocumentLayout>
#include <QFileInfo>
#include <QRegularExpression>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextTable>

namespace shaderpot {

namespace {

constexpr int columnWidth = 760;

QString anchorOf(const QString& heading)
{
    return heading.toLower().remove(QRegularExpression(R"([^\w \-])")).replace(' ', '-');
}

} // namespace

ManualPage::ManualPage()
{
    setFrameShape(NoFrame);
    setOpenLinks(false);
    setMinimumWidth(columnWidth + 60);
    document()->setDocumentMargin(20);
}

void ManualPage::open(const QString& path)
{
    setSearchPaths({QFileInfo(path).path()});
    setMarkdown(QString::fromStdString(readTextFile(path).value().text));
    styleText();
    styleTables();
    fitPictures();
}

/// Corrects Qt's Markdown styling, which makes code too small and leaves no room above headings.
void ManualPage::styleText()
{
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
        QTextCursor cursor(block);
        if (QTextBlockFormat format = block.blockFormat(); format.headingLevel() > 1) {
            format.setTopMargin(20);
            format.setBottomMargin(6);
            cursor.setBlockFormat(format);
        }
        QTextCharFormat size;
        size.setFontPointSize(font().pointSizeF());
        cursor.movePosition(QTextCursor::EndOfBlock, QTextCursor::KeepAnchor);
        cursor.mergeCharFormat(size);
    }
}

void ManualPage::styleTables()
{
    for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
        auto* table = qobject_cast<QTextTable*>(frame);
        if (!table)
            continue;
        QTextTableFormat format = table->format();
        format.setBorderCollapse(true);
        format.setBorder(1);
        format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
        format.setBorderBrush(palette().mid());
        format.setCellPadding(5);
        format.setTopMargin(8);
        format.setBottomMargin(8);
        table->setFormat(format);
    }
}

/// Scales the pictures to fit the page. QTextDocument could do that too, but without filtering.
void ManualPage::fitPictures()
{
    for (QTextCursor found;
         !(found = document()->find(QChar(QChar::ObjectReplacementCharacter), found)).isNull();) {
        QTextImageFormat format = found.charFormat().toImageFormat();
        const QImage image(searchPaths().value(0) + '/' + format.name());
        if (image.isNull())
            continue;
        const QTextTable* table = found.currentTable();
        const int width = std::min(image.width(), table ? columnWidth / table->columns() - 14 : columnWidth);
        document()->addResource(
            QTextDocument::ImageResource, format.name(),
            image.scaledToWidth(qRound(width * devicePixelRatioF()), Qt::SmoothTransformation));
        format.setWidth(width);
        found.setCharFormat(format);
    }
}

bool ManualPage::scrollToHeading(const QString& anchor)
{
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
        if (block.blockFormat().headingLevel() > 0 && anchorOf(block.text()) == anchor) {
            QAbstractTextDocumentLayout& layout = *document()->documentLayout();
            layout.blockBoundingRect(
                document()->lastBlock()); // Lays all of it out, for the scroll bar's range.
            verticalScrollBar()->setValue(int(layout.blockBoundingRect(block).top()));
            return true;
        }
    }
    return false;
}

} // namespace shaderpot
