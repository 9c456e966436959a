#include "app/gallery/gallery_model.h"

#include "app/gallery/thumbnails.h"
#include <QDir>

namespace shaderpot {

namespace {

/// The manual's pictures of the built-in presets, by id. They show at once, while drawing waits for the user
/// to pause.
QHash<QString, QImage> readStandIns()
{
    QHash<QString, QImage> pictures;
    for (const QFileInfo& file : QDir(":/docs/gallery").entryInfoList())
        pictures[file.baseName()] =
            QImage(file.filePath()).scaled(thumbnailSize, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    return pictures;
}

} // namespace

GalleryModel::GalleryModel(const EffectCompiler& compiler) : compiler_(compiler) {}

GalleryModel::~GalleryModel() = default;

void GalleryModel::reload(const QStringList& otherFolders)
{
    reader_.post([otherFolders] { return listPresets(otherFolders); },
                 [this](const PresetList& list) {
                     beginResetModel();
                     list_ = list;
                     rows_.clear();
                     for (const Preset& preset : list_.presets)
                         rows_.insert(preset.source, int(rows_.size()));
                     requested_.clear(); // The old thumbnails stay on show until the cache has been asked.
                     endResetModel();
                 });
}

void GalleryModel::drawThumbnailsWith(Backend backend)
{
    if (thumbnails_)
        return;
    standInWorker_.post(readStandIns, [this](const QHash<QString, QImage>& pictures) {
        standIns_ = pictures;
        refreshAll();
    });
    thumbnails_ = std::make_unique<Thumbnails>(backend, compiler_);
    connect(thumbnails_.get(), &Thumbnails::ready, this, [this](const QString& source, const QImage& image) {
        images_[source] = image;
        if (contains(source))
            Q_EMIT dataChanged(index(rows_[source]), index(rows_[source]), {Qt::DecorationRole});
    });
    refreshAll();
}

void GalleryModel::giveWay()
{
    if (thumbnails_)
        thumbnails_->giveWay(std::chrono::seconds(1));
}

void GalleryModel::setUnsaved(const QStringList& sources)
{
    if (std::exchange(unsaved_, sources) != sources)
        refreshAll();
}

void GalleryModel::refreshAll()
{
    if (rowCount() > 0)
        Q_EMIT dataChanged(index(0), index(rowCount() - 1), {Qt::DecorationRole, IsUnsavedRole});
}

int GalleryModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : int(list_.presets.size());
}

QVariant GalleryModel::data(const QModelIndex& index, int role) const
{
    const Preset& preset = list_.presets.at(index.row());
    switch (role) {
    case Qt::DisplayRole: return preset.title;
    case Qt::ToolTipRole:
        return QString("<b>%1</b><p>%2</p><p><i>%3</i></p>")
            .arg(preset.title.toHtmlEscaped(), preset.summary.toHtmlEscaped(),
                 preset.tags.join(", ").toHtmlEscaped());
    case Qt::DecorationRole:
        if (thumbnails_ && !requested_.contains(preset.source)) {
            requested_.insert(preset.source);
            thumbnails_->request(preset);
        }
        return images_.value(preset.source, preset.origin == Preset::Origin::BuiltIn
                                                ? standIns_.value(preset.id())
                                                : QImage());
    case SourceRole: return preset.source;
    case IsUnsavedRole: return unsaved_.contains(preset.source);
    case IsBrokenRole: return images_.contains(preset.source) && images_[preset.source].isNull();
    default: return {};
    }
}

} // namespace shaderpot
