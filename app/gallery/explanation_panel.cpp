#include "app/gallery/explanation_panel.h"

#include "app/document/document.h"
#include "core/assets/image/image_file.h"
#include "core/assets/image/pixels.h"
#include "core/base/file_io.h"

#include <QDesktopServices>
#include <QDir>
#include <QTextBlock>

namespace shaderpot {

ExplanationPanel::ExplanationPanel(const Document& document) : document_(document)
{
    setFrameShape(NoFrame);
    setOpenLinks(false);
    this->document()->setDocumentMargin(10);
    setPlaceholderText(tr("Pick a preset in the gallery, and this page explains how it works."));
    connect(this, &QTextBrowser::anchorClicked, this, [](const QUrl& url) {
        if (url.scheme() == "https" || url.scheme() == "http")
            QDesktopServices::openUrl(url);
    });
    connect(&document, &Document::replaced, this, &ExplanationPanel::showPage);
    showPage();
}

void ExplanationPanel::showPage()
{
    const Preset& preset = document_.preset();
    if (preset.explanationPath.isEmpty())
        return setPlainText(preset.summary);
    const Result<DecodedText> page = readTextFile(preset.explanationPath);
    if (!page)
        return setPlainText(preset.displayPath(page.error().text()));
    document()->setMarkdown(QString::fromStdString(page->text),
                            {QTextDocument::MarkdownDialectGitHub, QTextDocument::MarkdownNoHTML});
    // Qt's headings are too large for a panel, and its code is too small beside the text.
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
        QTextCharFormat size;
        size.setProperty(QTextFormat::FontSizeAdjustment, block.blockFormat().headingLevel() == 1 ? 1 : 0);
        size.setFontPointSize(font().pointSizeF());
        QTextCursor cursor(block);
        cursor.movePosition(QTextCursor::EndOfBlock, QTextCursor::KeepAnchor);
        cursor.mergeCharFormat(size);
    }
    moveCursor(QTextCursor::Start);
}

QVariant ExplanationPanel::loadResource(int, const QUrl& name)
{
    const Preset& preset = document_.preset();
    const QString path = QFileInfo(preset.explanationPath).dir().filePath(name.path());
    Task task;
    const Result<Mipmaps> image =
        name.isRelative() && isInside(preset.folder, path) ? readPicture(path, task) : fail(QString());
    // Given nothing, the document would go and read the file itself.
    QImage blank(1, 1, QImage::Format_ARGB32);
    blank.fill(Qt::transparent);
    return image ? forScreen(image->front()) : blank;
}

} // namespace shaderpot
