#pragma once

#include "core/base/latest_job_worker.h"
#include "core/formats/preset/library.h"
#include "core/gpu/graphics_setup.h"

#include <QAbstractListModel>
#include <QImage>
#include <QSet>

namespace shaderpot {

class EffectCompiler;
class Thumbnails;

/// The built-in presets and the user's. They are read in the background, and a thumbnail is drawn only
/// once a view asks for it.
class GalleryModel : public QAbstractListModel {
    Q_OBJECT
public:
    enum Role { SourceRole = Qt::UserRole, IsUnsavedRole, IsBrokenRole };

    explicit GalleryModel(const EffectCompiler& compiler);
    ~GalleryModel() override;

    void reload(const QStringList& otherFolders);
    void drawThumbnailsWith(Backend backend);
    /// The user is at work, so the next thumbnail waits.
    void giveWay();
    void setUnsaved(const QStringList& sources);

    const PresetList& list() const { return list_; }
    bool contains(const QString& source) const { return rows_.contains(source); }

    int rowCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;

private:
    void refreshAll();

    const EffectCompiler& compiler_;
    PresetList list_;
    QHash<QString, int> rows_;
    QStringList unsaved_;
    QHash<QString, QImage> images_;
    QHash<QString, QImage> standIns_;
    LatestJobWorker standInWorker_;
    mutable QSet<QString> requested_;
    std::unique_ptr<Thumbnails> thumbnails_;
    LatestJobWorker reader_;
};

} // namespace shaderpot
