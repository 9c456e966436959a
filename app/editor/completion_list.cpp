#include "app/editor/completion_list.h"

#include "app/editor/tip.h"
#include "app/theme/theme.h"

#include <QApplication>
#include <QBoxLayout>
#include <QFontDatabase>
#include <QHeaderView>
#include <QTreeWidget>

namespace shaderpot {

namespace {

constexpr size_t mostChoices = 60;
constexpr int visibleRows = 8;

/// A variable's or a function's type, which is what stands before its name.
QString typeOf(const assist::Symbol& symbol)
{
    const size_t name = symbol.declaration.find(' ' + symbol.name);
    const bool hasType =
        name != std::string::npos && symbol.declaration[0] != '#' && name < symbol.declaration.find('(');
    return hasType ? QString::fromStdString(symbol.declaration.substr(0, name)) : QString();
}

} // namespace

CompletionList::CompletionList(QWidget* editor)
    : QFrame(editor), list_(new QTreeWidget), explanation_(new QLabel)
{
    setObjectName("completions");
    list_->setColumnCount(2);
    list_->setHeaderHidden(true);
    list_->setRootIsDecorated(false);
    list_->setUniformRowHeights(true);
    list_->setFrameShape(NoFrame);
    list_->setFocusPolicy(Qt::NoFocus);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->setTextElideMode(Qt::ElideMiddle);
    list_->header()->setStretchLastSection(false);
    list_->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    explanation_->setTextFormat(Qt::PlainText);
    explanation_->setWordWrap(true);
    explanation_->setMargin(4);
    explanation_->setAlignment(Qt::AlignTop);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(1, 1, 1, 1);
    column->setSpacing(0);
    column->addWidget(list_);
    column->addWidget(explanation_);
    connect(list_, &QTreeWidget::itemClicked, this, &CompletionList::chosen);
    connect(list_, &QTreeWidget::currentItemChanged, this, [this](const QTreeWidgetItem* item) {
        explanation_->setText(item ? item->data(0, Qt::UserRole).toString() : QString());
    });
    hide();
}

void CompletionList::present(const std::vector<const assist::Symbol*>& choices, QPoint anchor, int lineHeight)
{
    const Theme& theme = Theme::of(QApplication::palette());
    if (isHidden()) {
        setStyleSheet(popupStyle("#completions"));
        QFont font = QFontDatabase::systemFont(QFontDatabase::FixedFont);
        font.setPointSizeF(QApplication::font().pointSizeF());
        list_->setFont(font);
        explanation_->setFont(QApplication::font());
    }
    list_->clear();
    int widestType = 0;
    bool explains = false;
    for (const assist::Symbol* choice : std::span(choices).first(std::min(choices.size(), mostChoices))) {
        auto* item = new QTreeWidgetItem(list_, {QString::fromStdString(choice->name), typeOf(*choice)});
        item->setData(0, Qt::UserRole,
                      QString::fromStdString(choice->explanation.empty() && choice->declaration.ends_with(')')
                                                 ? choice->declaration
                                                 : choice->explanation));
        item->setForeground(1, theme.type);
        item->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
        widestType = std::max(widestType, list_->fontMetrics().horizontalAdvance(item->text(1)));
        explains |= !item->data(0, Qt::UserRole).toString().isEmpty();
    }
    list_->setColumnWidth(1, widestType + 12);
    list_->setCurrentItem(list_->topLevelItem(0));
    list_->setFixedHeight(list_->sizeHintForRow(0) * std::min(list_->topLevelItemCount(), visibleRows) + 2);
    explanation_->setFixedHeight(explains ? 2 * explanation_->fontMetrics().lineSpacing() + 10 : 0);
    setFixedSize(std::min(list_->fontMetrics().horizontalAdvance('m') * (explains ? 52 : 30),
                          parentWidget()->width() * 9 / 10),
                 list_->height() + explanation_->height() + 2);
    placeBeside(*this, anchor - QPoint(4, 0), lineHeight, false);
}

void CompletionList::step(int rows)
{
    const int count = list_->topLevelItemCount();
    const int row = list_->currentIndex().row() + rows;
    list_->setCurrentItem(
        list_->topLevelItem(std::abs(rows) == 1 ? (row + count) % count : std::clamp(row, 0, count - 1)));
}

QString CompletionList::current() const
{
    return list_->currentItem() ? list_->currentItem()->text(0) : QString();
}

QStringList CompletionList::names() const
{
    QStringList all;
    for (int row = 0; row < list_->topLevelItemCount() && !isHidden(); ++row)
        all << list_->topLevelItem(row)->text(0);
    return all;
}

} // namespace shaderpot
