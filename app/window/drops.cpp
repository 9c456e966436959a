#include "app/theme/file_drop.h"
#include "app/window/file_actions.h"
#include "app/window/main_window.h"
#include "app/workshop/workshop.h"
#include "core/assets/cubemap/sky_source.h"
#include "core/assets/image/image_file.h"
#include "core/assets/mesh/mesh_file.h"
#include "core/scene/asset_choice.h"
#include "core/scene/texture_settings.h"

#include <QFileInfo>

namespace shaderpot {

/// The image goes into the shader's first 2D Property, unless there is none or the image is plainly a sky.
void MainWindow::dropImage(const QString& path)
{
    const std::shared_ptr<const Effect> effect = workspace_.preview.effect();
    const auto& properties = effect ? effect->properties : std::vector<shaderlab::Property>();
    const auto texture =
        std::ranges::find(properties, shaderlab::PropertyType::Texture2D, &shaderlab::Property::type);
    const std::optional<QSize> size = pictureSize(path);
    const Result<Layout> layout = size ? layoutOfShape(*size) : fail(QString());
    const QString suffix = QFileInfo(path).suffix().toLower();
    const bool isContainer = !size && QStringList{"dds", "ktx", "ktx2"}.contains(suffix);
    const bool isBrightSky = layout && layout != Layout::Sphere && QStringList{"hdr", "exr"}.contains(suffix);
    if (texture != properties.end() && !isContainer && !isBrightSky)
        workspace_.document.changeLook(tr("Change the Texture"),
                                       [&](Look& look) { chooseImage(look.material, texture->name, path); });
    else if (isContainer || isBrightSky || layout == Layout::Equirect)
        workspace_.document.changeLook(tr("Change the Environment"),
                                       [&](Look& look) { look.scene.environment = path; });
    else // It may be an ordinary photograph, so the workshop first shows what it would look like as a sky.
        workshop().present({path});
}

/// `path` is a folder of cubemap faces, or one of them. If their names do not settle which face is which,
/// they go to the workshop.
void MainWindow::dropFaces(const QString& path)
{
    const Result<SkySource> sky = findSky({path});
    if (!sky || !sky->isNamed || !skyFiles(path))
        return workshop().present({path});
    workspace_.document.changeLook(tr("Change the Environment"), [&](Look& look) {
        look.scene.environment = QFileInfo(path).isDir() ? path : wholeSkyPath(path);
    });
}

void MainWindow::openDropped(const QStringList& paths)
{
    if (paths.size() > 2 && std::ranges::count_if(paths, hasImageExtension) > 2)
        return workshop().present(paths);
    Document& document = workspace_.document;
    for (const QString& path : paths) {
        const QString suffix = QFileInfo(path).suffix().toLower();
        const bool isFolder = QFileInfo(path).isDir();
        if (meshExtensions().contains(suffix)) {
            document.changeLook(tr("Import a Mesh"),
                                [&](Look& look) { chooseAsset(look.scene, &SceneSettings::mesh, path); });
        } else if (isFolder ? !QFileInfo::exists(path + '/' + presetFileName)
                            : hasImageExtension(path) && isOneOfFaces(path)) {
            dropFaces(path);
        } else if (hasImageExtension(path)) {
            dropImage(path);
        } else if (QStringList{"cginc", "hlsl", "cg", "h"}.contains(suffix)) {
            showPlace(path, {});
        } else {
            files_->open(path);
        }
    }
    document.endGesture();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    acceptFiles(*event);
}

void MainWindow::dropEvent(QDropEvent* event)
{
    // Queued, because the program that the files came from waits until this returns, and we may open a
    // dialog.
    QMetaObject::invokeMethod(
        this, [this, paths = acceptFiles(*event)] { openDropped(paths); }, Qt::QueuedConnection);
}

} // namespace shaderpot
