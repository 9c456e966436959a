#include "app/panels/asset_picker.h"

#include "app/dialogs/messages.h"
#include "core/assets/cubemap/sky_source.h"
#include "core/assets/image/image_file.h"
#include "core/assets/mesh/mesh_file.h"
#include "core/assets/mesh/shapes.h"
#include "core/formats/preset/stored_assemblies.h"
#include "core/scene/environments.h"

#include <QAbstractItemView>
#include <QCoreApplication>
#include <QFileDialog>
#include <QInputDialog>
#include <QSettings>
#include <QTextDocument>

namespace shaderpot {

namespace {

constexpr const char* skyFolderSetting = "skyFolder";
enum class Command { AskForFile, AskForFolder, DeleteAssembly };

} // namespace

QString askForAsset(QWidget* parent, AssetKind kind, const QString& current)
{
    const bool isMesh = kind == AssetKind::Mesh;
    const QString title = isMesh ? AssetPicker::tr("Import a Mesh")
                          : kind == AssetKind::Texture
                              ? AssetPicker::tr("Choose an Image")
                              : AssetPicker::tr("Choose a Sky, or One of Its Six Faces");
    const QString patterns = "*." + (isMesh ? meshExtensions() : imageExtensions()).join(" *.");
    const QString filter = isMesh ? AssetPicker::tr("Meshes (%1);;All files (*)")
                                  : AssetPicker::tr("Images (%1);;All files (*)");
    const bool isOnDisk = QFileInfo(current).isAbsolute() && !current.startsWith(':');
    QString path =
        QFileDialog::getOpenFileName(parent, title, isOnDisk ? current : QString(), filter.arg(patterns));
    return kind == AssetKind::Environment && !path.isEmpty() ? wholeSkyPath(path) : path;
}

AssetPicker::AssetPicker(AssetKind kind, QString emptyTitle) : kind_(kind), emptyTitle_(std::move(emptyTitle))
{
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(6);
    setMaxVisibleItems(30);
    fill({});
    connect(this, &QComboBox::activated, this, &AssetPicker::choose);
}

void AssetPicker::showPopup()
{
    // Folders are read only now, so that they are as they stand and cost nothing at the start.
    if (kind_ == AssetKind::Environment) {
        const QString ownFolder = QSettings().value(skyFolderSetting).toString();
        assemblies_ = storedAssemblies();
        // Another picker may have deleted one.
        used_.removeIf(
            [this](const QString& path) { return path != current_ && path.startsWith(assembliesFolder()); });
        fill({systemSkies(),
              skiesIn(userEnvironmentFolder()) + (ownFolder.isEmpty() ? QStringList() : skiesIn(ownFolder))});
    }
    view()->setMinimumWidth(view()->sizeHintForColumn(0) + 24);
    QComboBox::showPopup();
}

void AssetPicker::fill(const std::vector<QStringList>& groups)
{
    clear();
    if (!emptyTitle_.isEmpty())
        addItem(emptyTitle_, QString(""));
    if (kind_ == AssetKind::Mesh) {
        for (const BuiltInMesh& mesh : builtInMeshes())
            addItem(QCoreApplication::translate("Mesh", mesh.title), QString::fromUtf8(mesh.name));
    } else if (kind_ == AssetKind::Environment) {
        for (const BuiltInEnvironment& environment : builtInEnvironments())
            addItem(QCoreApplication::translate("Environment", environment.title), QString(environment.name));
    }
    const auto addGroup = [this](QStringList paths) {
        paths.removeIf([this](const QString& path) { return findData(path) >= 0; });
        if (!paths.isEmpty())
            insertSeparator(count());
        for (const QString& path : paths) {
            addItem(QFileInfo(QDir::cleanPath(path)).fileName(), path);
            setItemData(count() - 1, Qt::convertFromPlainText(QDir::toNativeSeparators(path)),
                        Qt::ToolTipRole);
        }
    };
    std::ranges::for_each(groups, addGroup);
    QStringList assembled;
    for (const StoredAssembly& assembly : assemblies_)
        assembled << assembly.folder;
    addGroup(assembled);
    for (const StoredAssembly& assembly : assemblies_)
        setItemText(findData(assembly.folder), assembly.title);
    addGroup(used_);
    insertSeparator(count());
    addItem(tr("From a File…"), int(Command::AskForFile));
    if (kind_ == AssetKind::Environment)
        addItem(tr("List a Folder of Skies…"), int(Command::AskForFolder));
    if (!assemblies_.empty())
        addItem(tr("Delete an Assembled Sky…"), int(Command::DeleteAssembly));
    setCurrentIndex(findData(current_));
}

void AssetPicker::choose(int index)
{
    const QVariant data = itemData(index);
    setCurrent(current_);
    if (data.typeId() == QMetaType::QString) {
        Q_EMIT picked(data.toString());
    } else if (Command(data.toInt()) == Command::AskForFile) {
        if (const QString path = askForAsset(this, kind_, current_); !path.isEmpty())
            Q_EMIT picked(path);
    } else if (Command(data.toInt()) == Command::DeleteAssembly) {
        askAndDeleteAssembly();
    } else if (const QString folder = QFileDialog::getExistingDirectory(
                   this, tr("Choose a Folder of Skies"), QSettings().value(skyFolderSetting).toString());
               !folder.isEmpty()) {
        QSettings().setValue(skyFolderSetting, folder);
        showPopup();
    }
}

void AssetPicker::askAndDeleteAssembly()
{
    QStringList titles;
    int inUse = 0;
    for (const StoredAssembly& assembly : assemblies_) {
        inUse = assembly.folder == current_ ? int(titles.size()) : inUse;
        titles << assembly.title;
    }
    QInputDialog dialog(this);
    dialog.setWindowTitle(tr("Delete an Assembled Sky"));
    dialog.setLabelText(tr("Saved presets keep their own copies, and the images that it was made from stay.\n"
                           "A loose shader that uses it will ask for another sky."));
    dialog.setComboBoxItems(titles);
    dialog.setTextValue(titles[inUse]);
    dialog.setOkButtonText(tr("Delete"));
    if (dialog.exec() != QDialog::Accepted)
        return;
    const QString folder = assemblies_[titles.indexOf(dialog.textValue())].folder;
    if (succeeded(this, tr("The sky was not deleted."), deleteStoredAssembly(folder)) && folder == current_)
        Q_EMIT picked(emptyTitle_.isEmpty() ? SceneSettings().environment : QString(""));
}

void AssetPicker::setCurrent(const QString& name)
{
    current_ = name;
    if (findData(name) < 0) {
        used_ << name;
        fill({});
    }
    setCurrentIndex(findData(name));
}

} // namespace shaderpot
