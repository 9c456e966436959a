#pragma once

#include "core/formats/preset/preset.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QLineEdit;
class QListView;

namespace shaderpot {

class Document;
class GalleryModel;

/// The presets as cards, with a search field and a choice of tag.
class GalleryPanel : public QWidget {
    Q_OBJECT
public:
    GalleryPanel(GalleryModel& model, const Document& document);

Q_SIGNALS:
    void presetChosen(const QString& source);
    void menuRequested(const shaderpot::Preset& preset, QPoint globalPlace);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    class Filter;

    void followModel();
    void applyFilter();
    void selectOpenPreset();
    void choose(const QModelIndex& index);

    GalleryModel& model_;
    const Document& document_;
    Filter* filter_;
    QLineEdit* search_;
    QComboBox* tag_;
    QLabel* note_;
    QListView* cards_;
};

} // namespace shaderpot
