#include "app/manual/manual.h"

#include "app/manual/manual_page.h"
#include "core/base/text_file.h"

#include <QDesktopServices>
#include <QEvent>
#include <QHBoxLayout>
#include <QListWidget>
#include <QRegularExpression>
#include <QScreen>
#include <QShortcut>

namespace shaderpot {

Manual::Manual(QWidget* parent)
    : QWidget(parent, Qt::Window), contents_(new QListWidget), page_(new ManualPage)
{
    setWindowTitle(tr("Shaderpot Manual"));
    contents_->setAccessibleName(tr("Pages"));
    contents_->setFrameShape(QFrame::NoFrame);
    contents_->setFixedWidth(190);
    contents_->setSpacing(3);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(2);
    row->addWidget(contents_);
    row->addWidget(page_, 1);
    resize(QSize(1040, 860).boundedTo(screen()->availableSize() - QSize(16, 64)));

    // The README's table lists the pages, in the order to read them.
    const QString readme = QString::fromStdString(readTextFile(":/README.md").value().text);
    for (const QRegularExpressionMatch& link :
         QRegularExpression(R"(\n\| \[([^\]]+)\]\(docs/([\w-]+\.md)\))").globalMatch(readme))
        (new QListWidgetItem(link.captured(1), contents_))->setData(Qt::UserRole, link.captured(2));

    connect(contents_, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
        page_->open(":/docs/" + item->data(Qt::UserRole).toString());
    });
    connect(page_, &QTextBrowser::anchorClicked, this, &Manual::follow);
    new QShortcut(QKeySequence::Close, this, this, &QWidget::close);
    new QShortcut(QKeySequence::Cancel, this, this, &QWidget::close);
    contents_->setCurrentRow(0);
}

void Manual::present()
{
    show();
    raise();
    activateWindow();
    contents_->setFocus();
}

void Manual::follow(const QUrl& link)
{
    if (!link.isRelative())
        return void(QDesktopServices::openUrl(link));
    if (link.path().startsWith("../")) { // The link leaves docs/, for a preset's explanation.
        const QSignalBlocker quiet(contents_);
        contents_->setCurrentRow(-1);
        return page_->open(":/" + link.path().mid(3));
    }
    for (int row = 0; row < contents_->count(); ++row) {
        if (contents_->item(row)->data(Qt::UserRole) == link.path())
            contents_->setCurrentRow(row);
    }
    page_->scrollToHeading(link.fragment());
}

void Manual::changeEvent(QEvent* event)
{
    QWidget::changeEvent(event);
    if (event->type() == QEvent::ActivationChange)
        Q_EMIT activeChanged(isActiveWindow());
}

} // namespace shaderpot
