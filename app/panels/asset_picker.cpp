#include "app/panels/asset_picker.h"

#include "core/image/image_file.h"
#include "core/mesh/mesh_file.h"
#include "core/mesh/shapes.h"

#include <QCoreApplication>
#include <QFileDialog>

namespace shaderpot {

QString askForAsset(QWidget* parent, AssetKind kind, const QString& current)
{
    const bool isMesh = kind == AssetKind::Mesh;
    const QString title = isMesh ? AssetPicker::tr("Import a Mesh")
                          : kind == AssetKind::Texture
                              ? AssetPicker::tr("Choose an Image")
                              : AssetPicker::tr("Choose One of the Six Faces (px, nx, py, ny, pz, nz)");
    const QString patterns = "*." + (isMesh ? meshExtensions() : imageExtensions()).join(" *.");
    const QString filter = isMesh ? AssetPicker::tr("Meshes (%1);;All files (*)")
                                  : AssetPicker::tr("Images (%1);;All files (*)");
    const bool isOnDisk = QFileInfo(current).isAbsolute() && !current.startsWith(':');
    return QFileDialog::getOpenFileName(parent, title, isOnDisk ? current : QString(), filter.arg(patterns));
}

AssetPicker::AssetPicker(AssetKind kind, const QString& emptyTitle) : kind_(kind)
{
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(6);
    if (!emptyTitle.isEmpty())
        addItem(emptyTitle, QString(""));
    if (kind == AssetKind::Mesh) {
        for (const BuiltInMesh& mesh : builtInMeshes())
            addItem(QCoreApplication::translate("Mesh", mesh.title), QString::fromUtf8(mesh.name));
    } else if (kind == AssetKind::Environment) {
        for (const BuiltInEnvironment& environment : builtInEnvironments())
            addItem(QCoreApplication::translate("Environment", environment.title), QString(environment.name));
    }
    insertSeparator(count());
    addItem(tr("From a File…"));

    connect(this, &QComboBox::activated, this, [this](int index) {
        const bool asks = index == count() - 1;
        const QString name = asks ? askForAsset(this, kind_, current_) : itemData(index).toString();
        setCurrent(current_);
        if (!asks || !name.isEmpty())
            Q_EMIT picked(name);
    });
}

void AssetPicker::setCurrent(const QString& name)
{
    current_ = name;
    if (findData(name) < 0) {
        const int index = count() - 2;
        insertItem(index, QFileInfo(QDir::cleanPath(name)).fileName(), name);
        setItemData(index, Qt::convertFromPlainText(QDir::toNativeSeparators(name)), Qt::ToolTipRole);
    }
    setCurrentIndex(findData(name));
}

} // namespace shaderpot
