#include "app/panels/problems_panel.h"

#include "app/document/preview.h"
#include "app/theme/icons.h"

#include <QFileInfo>
#include <QHeaderView>
#include <QPainter>
#include <QPushButton>
#include <QStyledItemDelegate>
#include <QTextDocument>

namespace shaderpot {

namespace {

/// A tree measures its rows without heed to the width of their column, and so cuts long messages short.
class WrappingDelegate : public QStyledItemDelegate {
public:
    explicit WrappingDelegate(QTreeView& view) : QStyledItemDelegate(&view), view_(view) {}

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        QStyleOptionViewItem inColumn = option;
        inColumn.rect = {0, 0, view_.columnWidth(index.column()), 1};
        return QStyledItemDelegate::sizeHint(inColumn, index) + QSize(0, 4);
    }

private:
    const QTreeView& view_;
};

} // namespace

ProblemsPanel::ProblemsPanel(const Document& document, Preview& preview)
    : document_(document), preview_(preview)
{
    setColumnCount(3);
    setHeaderHidden(true);
    setRootIsDecorated(false);
    setFrameShape(NoFrame);
    setWordWrap(true);
    setItemDelegateForColumn(0, new WrappingDelegate(*this));
    setVerticalScrollMode(ScrollPerPixel);
    connect(header(), &QHeaderView::sectionResized, this, [this] { scheduleDelayedItemsLayout(); });
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(0, QHeaderView::Stretch);
    header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
    header()->setSectionResizeMode(2, QHeaderView::Fixed);
    connect(&preview, &Preview::diagnosticsChanged, this, &ProblemsPanel::refresh);
    connect(&preview, &Preview::assetsLoaded, this, &ProblemsPanel::refresh);
    connect(this, &QTreeWidget::itemClicked, this, &ProblemsPanel::choose);
    connect(this, &QTreeWidget::itemActivated, this, &ProblemsPanel::choose);
}

void ProblemsPanel::refresh()
{
    clear();
    const auto add = [this](Severity severity, const QString& message, const QString& file,
                            const QString& place) {
        auto* item = new QTreeWidgetItem(this, {message, QFileInfo(file).fileName() + place});
        item->setIcon(0, severity == Severity::Error ? themedIcon("error", &Theme::error)
                                                     : themedIcon("warning", &Theme::warning));
        item->setToolTip(0, Qt::convertFromPlainText(message, Qt::WhiteSpaceNormal));
        item->setToolTip(1, Qt::convertFromPlainText(document_.preset().displayPath(file) + place));
    };
    diagnostics_ = preview_.diagnostics();
    for (const Diagnostic& diagnostic : diagnostics_) {
        add(diagnostic.severity, QString::fromStdString(diagnostic.message.text()),
            QString::fromStdString(diagnostic.file),
            QString(":%1:%2").arg(diagnostic.line).arg(diagnostic.column));
    }
    addFixButtons();
    for (const Error& error : preview_.loaded().errors)
        add(Severity::Error, error.message, error.file, {});
    for (const Error& warning : preview_.loaded().warnings)
        add(Severity::Warning, warning.message, warning.file, {});
    for (const Error& warning : document_.preset().warnings)
        add(Severity::Warning, warning.message, warning.file, {});
    Q_EMIT countChanged(topLevelItemCount());
}

void ProblemsPanel::addFixButtons()
{
    constexpr int widestButton = 190;
    int width = 0;

    for (size_t row = 0; row < diagnostics_.size(); ++row) {
        const Fix& fix = diagnostics_[row].fix;
        if (fix.edits.empty())
            continue;
        const QString title = QString::fromStdString(fix.title.text());
        auto* button =
            new QPushButton(plainActionText(fontMetrics().elidedText(title, Qt::ElideMiddle, widestButton)));
        button->setAccessibleName(title);
        button->setToolTip(Qt::convertFromPlainText(title));
        connect(button, &QPushButton::clicked, this, [this, fix] { preview_.applyFix(fix); });
        setItemWidget(topLevelItem(int(row)), 2, button);
        width = std::max(width, button->sizeHint().width());
    }
    setColumnWidth(2, width);
    setColumnHidden(2, width == 0);
}

void ProblemsPanel::choose(const QTreeWidgetItem* item)
{
    const size_t index = indexFromItem(item).row();
    if (index >= diagnostics_.size())
        return;
    const Diagnostic diagnostic = diagnostics_[index];
    Q_EMIT placeChosen(QString::fromStdString(diagnostic.file), {diagnostic.line, diagnostic.column});
}

void ProblemsPanel::goToNext()
{
    if (topLevelItemCount() == 0)
        return;
    const int next = selectedItems().isEmpty() ? 0 : (currentIndex().row() + 1) % topLevelItemCount();
    setCurrentItem(topLevelItem(next));
    choose(currentItem());
}

void ProblemsPanel::paintEvent(QPaintEvent* event)
{
    QTreeWidget::paintEvent(event);
    if (topLevelItemCount() > 0)
        return;
    QPainter painter(viewport());
    painter.setPen(palette().placeholderText().color());
    painter.drawText(
        viewport()->rect(), Qt::AlignCenter | Qt::TextWordWrap,
        tr("No problems.\nErrors and warnings appear here as you type, with a fix where there is one."));
}

} // namespace shaderpot
