#pragma once

#include "core/assets/cubemap/sky_export.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QSpinBox;

namespace shaderpot {

/// Asks how a cubemap is to be written, and then where.
class SkyExportDialog : public QDialog {
    Q_OBJECT
public:
    SkyExportDialog(const QString& title, int size, bool isHdr, QWidget* parent);

    /// Inserts a caller's control above the dialog's own rows.
    void addFirstRow(const QString& label, QWidget* control);

    /// Runs the dialog. `stem` is the suggested path without its extension. Returns nothing if the user
    /// cancels.
    std::optional<SkyExport> askForSettings(const QString& stem);
    int faceSize() const;

private:
    void followLayout();
    void followType();
    std::optional<Layout> chosenLayout() const;

    bool isHdr_;
    QFormLayout* form_;
    QComboBox* layout_;
    QComboBox* type_;
    QSpinBox* size_;
    QCheckBox* prefilters_;
    QCheckBox* mapsTones_;
};

} // namespace shaderpot
