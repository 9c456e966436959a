#pragma once

#include "app/export/picture_export.h"

#include <QDialog>

class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QSpinBox;

namespace shaderpot {

/// Asks for the settings of a picture or an animation. The caller then asks for the path, with a file dialog.
class ExportDialog : public QDialog {
    Q_OBJECT
public:
    ExportDialog(PictureExport::Motion motion, QSize viewportSize, double time, QWidget* parent);

    /// The chosen settings. Their path is still empty.
    PictureExport settings() const;
    float startTime() const;
    bool wantsVideo() const;

private:
    void showFittingRows();

    QFormLayout* form_;
    QComboBox* motion_;
    QSpinBox* width_;
    QSpinBox* height_;
    QDoubleSpinBox* start_;
    QDoubleSpinBox* length_;
    QSpinBox* rate_;
    QComboBox* format_;
};

} // namespace shaderpot
