#include "app/gallery/gallery_panel.h"

#include "app/document/document.h"
#include "app/gallery/gallery_model.h"
#include "app/theme/icons.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QListView>
#include <QPainter>
#include <QSortFilterProxyModel>
#include <QStyledItemDelegate>

namespace shaderpot {

namespace {

constexpr QSize pictureSize(116, 87);
constexpr int padding = 4;
enum FixedTag { AllPresets, MyPresets, FixedTagCount };

class CardDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex&) const override
    {
        return pictureSize + QSize(2 * padding, 2 * padding + option.fontMetrics.height() + 2);
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        const Theme& theme = Theme::of(option.palette);
        painter->save();
        painter->setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
        painter->setPen(option.state & QStyle::State_HasFocus ? QPen(theme.accent) : Qt::NoPen);
        painter->setBrush(option.state & QStyle::State_Selected    ? theme.selection
                          : option.state & QStyle::State_MouseOver ? theme.button
                                                                   : theme.base);
        painter->drawRoundedRect(QRectF(option.rect).adjusted(0.5, 0.5, -0.5, -0.5), 5, 5);

        const QRect picture(option.rect.topLeft() + QPoint(padding, padding), pictureSize);
        painter->fillRect(picture, theme.window);
        if (const auto image = index.data(Qt::DecorationRole).value<QImage>(); !image.isNull())
            painter->drawImage(picture, image.scaled(pictureSize * painter->device()->devicePixelRatioF(),
                                                     Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
        else if (index.data(GalleryModel::IsBrokenRole).toBool())
            themedIcon("error", &Theme::error).paint(painter, picture.adjusted(30, 30, -30, -30));
        if (index.data(GalleryModel::IsUnsavedRole).toBool()) {
            const QString word = GalleryPanel::tr("edited");
            const QRect badge(picture.topLeft(), option.fontMetrics.size(0, word) + QSize(8, 0));
            painter->fillRect(badge, theme.warning);
            painter->setPen(theme.base);
            painter->drawText(badge, Qt::AlignCenter, word);
        }
        const QRect label(option.rect.left() + 1, picture.bottom() + 2, option.rect.width() - 2,
                          option.rect.bottom() - picture.bottom() - 2);
        painter->setPen(theme.text);
        painter->drawText(
            label, Qt::AlignCenter,
            option.fontMetrics.elidedText(index.data().toString(), Qt::ElideRight, label.width()));
        painter->restore();
    }
};

} // namespace

class GalleryPanel::Filter : public QSortFilterProxyModel {
public:
    Filter(GalleryModel& model, QObject* parent) : QSortFilterProxyModel(parent), model_(model)
    {
        setSourceModel(&model);
    }

    void set(std::function<bool(const Preset&)> accepts)
    {
#if QT_VERSION >= QT_VERSION_CHECK(6, 10, 0)
        beginFilterChange();
        accepts_ = std::move(accepts);
        endFilterChange();
#else
        accepts_ = std::move(accepts);
        invalidateFilter();
#endif
    }

protected:
    bool filterAcceptsRow(int row, const QModelIndex&) const override
    {
        return !accepts_ || accepts_(model_.list().presets.at(row));
    }

private:
    GalleryModel& model_;
    std::function<bool(const Preset&)> accepts_;
};

GalleryPanel::GalleryPanel(GalleryModel& model, const Document& document)
    : model_(model), document_(document), filter_(new Filter(model, this)), search_(new QLineEdit),
      tag_(new QComboBox), note_(new QLabel), cards_(new QListView)
{
    search_->setPlaceholderText(tr("Search presets"));
    search_->setAccessibleName(search_->placeholderText());
    search_->setClearButtonEnabled(true);
    search_->setMaximumWidth(260);
    setFocusProxy(search_);
    tag_->setAccessibleName(tr("Tag"));
    tag_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    tag_->setMinimumContentsLength(10);
    note_->setForegroundRole(QPalette::PlaceholderText);
    note_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    cards_->setObjectName("cards");
    cards_->setModel(filter_);
    cards_->setItemDelegate(new CardDelegate(cards_));
    cards_->setAccessibleName(tr("Presets"));
    cards_->setFrameShape(QFrame::NoFrame);
    cards_->setWrapping(true);
    cards_->setResizeMode(QListView::Adjust);
    cards_->setUniformItemSizes(true);
    cards_->setSpacing(2);
    cards_->setHorizontalScrollMode(QListView::ScrollPerPixel);
    cards_->setVerticalScrollMode(QListView::ScrollPerPixel);
    cards_->setContextMenuPolicy(Qt::CustomContextMenu);
    cards_->setMouseTracking(true);
    cards_->setMinimumHeight(pictureSize.height() + fontMetrics().height() + 26);

    auto* top = new QHBoxLayout;
    top->setContentsMargins(4, 2, 4, 4);
    top->setSpacing(6);
    top->addWidget(search_, 2);
    top->addWidget(tag_);
    top->addWidget(note_, 1);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(top);
    column->addWidget(cards_, 1);

    connect(&model, &GalleryModel::modelReset, this, &GalleryPanel::followModel);
    connect(&document, &Document::replaced, this, &GalleryPanel::selectOpenPreset);
    for (const auto change : {&Document::replaced, &Document::textChanged, &Document::lookChanged})
        connect(&document, change, &model, &GalleryModel::giveWay);
    connect(search_, &QLineEdit::textChanged, this, &GalleryPanel::applyFilter);
    connect(search_, &QLineEdit::returnPressed, this, [this] { choose(filter_->index(0, 0)); });
    connect(tag_, &QComboBox::activated, this, &GalleryPanel::applyFilter);
    connect(cards_, &QListView::clicked, this, &GalleryPanel::choose);
    connect(cards_, &QListView::activated, this, &GalleryPanel::choose);
    connect(cards_, &QListView::customContextMenuRequested, this, [this](QPoint place) {
        if (const QModelIndex index = filter_->mapToSource(cards_->indexAt(place)); index.isValid())
            Q_EMIT menuRequested(Preset(model_.list().presets.at(index.row())),
                                 cards_->viewport()->mapToGlobal(place));
        selectOpenPreset();
    });
    followModel();
}

/// A strip scrolls sideways, and anything taller downwards.
void GalleryPanel::resizeEvent(QResizeEvent*)
{
    cards_->setFlow(cards_->height() < 2.5 * pictureSize.height() ? QListView::TopToBottom
                                                                  : QListView::LeftToRight);
}

void GalleryPanel::followModel()
{
    QStringList tags;
    for (const Preset& preset : model_.list().presets)
        tags << preset.tags;
    tags.removeDuplicates();
    tags.sort(Qt::CaseInsensitive);
    const QString chosen = tag_->currentText();
    tag_->clear();
    tag_->addItems(QStringList{tr("All presets"), tr("My presets")} + tags);
    tag_->setCurrentIndex(std::max(tag_->findText(chosen), 0));
    applyFilter();
}

void GalleryPanel::applyFilter()
{
    const QStringList words = search_->text().simplified().split(' ', Qt::SkipEmptyParts);
    filter_->set([words, choice = tag_->currentIndex(), tag = tag_->currentText()](const Preset& preset) {
        const QString text = (QStringList{preset.id(), preset.title, preset.summary} + preset.tags).join(' ');
        const bool hasTag = choice >= FixedTagCount
                                ? preset.tags.contains(tag)
                                : choice == AllPresets || preset.origin != Preset::Origin::BuiltIn;
        return hasTag && std::all_of(words.begin(), words.end(), [&](const QString& word) {
                   return text.contains(word, Qt::CaseInsensitive);
               });
    });
    QStringList errors;
    for (const Error& error : model_.list().errors)
        errors << error.text();
    const bool lacksOwn = filter_->rowCount() == 0 && words.isEmpty() && tag_->currentIndex() == MyPresets;
    note_->setText(!errors.isEmpty()
                       ? tr("%1 of your presets cannot be read; point here to see why").arg(errors.size())
                   : lacksOwn ? tr("Choose Preset > Save as Preset to make one")
                              : tr("%1 of %2").arg(filter_->rowCount()).arg(model_.rowCount()));
    note_->setToolTip(errors.isEmpty() ? QString()
                                       : Qt::convertFromPlainText(errors.join("\n\n"), Qt::WhiteSpaceNormal));
    selectOpenPreset();
}

void GalleryPanel::selectOpenPreset()
{
    const QModelIndexList found = filter_->match(filter_->index(0, 0), GalleryModel::SourceRole,
                                                 document_.preset().source, 1, Qt::MatchExactly);
    cards_->setCurrentIndex(found.value(0));
}

void GalleryPanel::choose(const QModelIndex& index)
{
    if (index.isValid())
        Q_EMIT presetChosen(index.data(GalleryModel::SourceRole).toString());
    selectOpenPreset(); // The user may have stayed with what was open.
}

} // namespace shaderpot
