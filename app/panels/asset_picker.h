#pragma once

#include "core/formats/preset/stored_assemblies.h"
#include "core/scene/asset_loader.h"

#include <QComboBox>

namespace shaderpot {

/// Asks for a file, starting beside `current`. Empty if the user cancels.
QString askForAsset(QWidget* parent, AssetKind kind, const QString& current);

/// Chooses among the built-in things of a kind, the skies on this machine and from the workshop, the files
/// used so far, and a new file.
class AssetPicker : public QComboBox {
    Q_OBJECT
public:
    /// With `emptyTitle`, the empty name is a choice too.
    explicit AssetPicker(AssetKind kind, QString emptyTitle = {});

    void setCurrent(const QString& name);
    void showPopup() override;

Q_SIGNALS:
    void picked(const QString& name);

private:
    /// Each group of paths goes between separators.
    void fill(const std::vector<QStringList>& groups);
    void choose(int index);
    void askAndDeleteAssembly();

    AssetKind kind_;
    QString emptyTitle_;
    QString current_;
    QStringList used_;
    std::vector<StoredAssembly> assemblies_; ///< As they were when the list was last opened.
};

} // namespace shaderpot
