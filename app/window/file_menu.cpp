#include "app/editor/editor_pane.h"
#include "app/panels/asset_picker.h"
#include "app/theme/icons.h"
#include "app/window/export_actions.h"
#include "app/window/file_actions.h"
#include "app/window/main_window.h"
#include "app/window/menus.h"
#include "app/workshop/workshop.h"

#include <QDir>
#include <QMenuBar>

namespace shaderpot {

void Menus::addFileMenu()
{
    FileActions& files = window_.files();
    Document& document = window_.workspace_.document;
    QMenu& file = *window_.menuBar()->addMenu(tr("&File"));
    QMenu& templates = *file.addMenu(themedIcon("new"), tr("&New Shader"));
    templates.setObjectName("templates");
    const std::tuple<QString, QString, QString, Look> kinds[] = {
        {"Unlit.shader", tr("&Unlit Texture"), tr("A texture and a tint: the smallest shader"), {}},
        {"Lit.shader", tr("&Lit, with Shadows"), tr("Lighting written out by hand"), {}},
        {"Surface.shader", tr("&Surface Shader"), tr("Unity's Standard lighting, with your own surface"), {}},
        {"Reflection.shader", tr("&Reflection"), tr("A surface that mirrors the sky"), {}},
        {"Animated.shader", tr("&Animated and Transparent"), tr("Time and blending"), {}},
        {"ImageEffect.shader",
         tr("&Image Effect"),
         tr("A shader over the finished picture"),
         {{.scenery = Scenery::Floor, .mode = DrawMode::Screen}}},
        {"Shadertoy.glsl", tr("Shader&toy GLSL"), tr("A mainImage function over the whole viewport"), {}}};
    for (const auto& [name, title, hint, look] : kinds) {
        add(templates, qPrintable(name.section('.', 0, 0)), title, hint,
            templates.isEmpty() ? Keys{QKeySequence::New} : Keys(),
            [&files, path = ":/templates/" + name, look = look] { files.newFromTemplate(path, look); });
    }
    add(file, "open", tr("&Open…"), tr("Opens a shader, a material, a Shadertoy file or a shared preset"),
        {QKeySequence::Open}, [&files] { files.askAndOpen(); });
    addRecentMenu(file);
    addIncludesMenu(file);
    add(file, "closeInclude", tr("C&lose the Include"),
        tr("Closes the tab on show, unless it is the shader's"), {Qt::CTRL | Qt::Key_W},
        [this] { window_.editorPane().closeCurrentInclude(); });
    file.addSeparator();
    add(file, "save", tr("&Save"), tr("Saves the text, and for a preset its values and scene too"),
        {QKeySequence::Save}, [&files] { files.save(); });
    add(file, "saveAs", tr("Save &As…"), tr("Saves the shader under another name"),
        {Qt::CTRL | Qt::SHIFT | Qt::Key_S}, [&files] { files.saveAs(); });
    add(file, "revert", tr("Re&vert to Saved"), tr("Drops the changes made since the last save"), {},
        [&files] { files.revert(); });
    file.addSeparator();
    add(file, "mesh", tr("Import &Mesh…"),
        tr("Draws the shader on an OBJ, glTF, FBX, Collada, 3DS, PLY or STL file"), {Qt::CTRL | Qt::Key_M},
        [this, &document] {
            changeAsset(tr("Import a Mesh"), &SceneSettings::mesh,
                        askForAsset(&window_, AssetKind::Mesh, document.look().scene.mesh));
        });
    add(file, "globe", tr("Import &Environment…"), tr("Uses a panorama, a cross or six faces as the sky"), {},
        [this, &document] {
            changeAsset(tr("Change the Environment"), &SceneSettings::environment,
                        askForAsset(&window_, AssetKind::Environment, document.look().scene.environment));
        });
    add(file, "workshop", tr("Cubemap &Workshop…"),
        tr("Puts a sky together from six images, or converts one"), {Qt::CTRL | Qt::Key_K},
        [this] { window_.workshop().present(); });
    file.addSeparator();
    add(file, "exportToUnity", tr("Export for &Unity…"),
        tr("Writes the shader, its textures and a material into a folder for Assets"), {Qt::CTRL | Qt::Key_U},
        [this] { window_.exports_->exportToUnity(); });
    add(file, "camera", tr("Save S&creenshot…"), tr("Draws the picture into an image of any size"),
        {Qt::Key_F12}, [this] { window_.exports_->exportPictures(PictureExport::Motion::Still); });
    add(file, "film", tr("E&xport Animation…"),
        tr("Draws a turntable or a stretch of time, as images or a video"), {Qt::SHIFT | Qt::Key_F12},
        [this] { window_.exports_->exportPictures(PictureExport::Motion::Turntable); });
    add(file, "capture", tr("Ca&pture a Cubemap…"), tr("Draws the scene around a point into a cubemap"),
        {Qt::CTRL | Qt::Key_F12}, [this] { window_.exports_->capture(); });
    file.addSeparator();
    add(file, "quit", tr("&Quit"), tr("Closes Shaderpot"), {Qt::CTRL | Qt::Key_Q},
        [this] { window_.close(); });
}

void Menus::addRecentMenu(QMenu& file)
{
    QMenu* menu = file.addMenu(tr("Open &Recent"));
    menu->setObjectName("recent");
    menu->setToolTipsVisible(true);
    connect(menu, &QMenu::aboutToShow, this, [this, menu] {
        FileActions& files = window_.files();
        menu->clear();
        for (const QString& path : files.recent().paths())
            connect(addListEntry(*menu, QDir::toNativeSeparators(path), tr("Opens this again")),
                    &QAction::triggered, this, [&files, path] { files.open(path); });
        menu->addSeparator();
        QAction* clear = menu->addAction(tr("&Clear the List"), this, [&files] { files.recent().clear(); });
        describeAction(*clear, {}, tr("Empties this list, and leaves the files alone"), {});
        clear->setEnabled(!files.recent().paths().isEmpty());
    });
}

void Menus::addIncludesMenu(QMenu& file)
{
    QMenu* menu = file.addMenu(tr("Open &Include"));
    menu->setObjectName("includes");
    connect(menu, &QMenu::aboutToShow, this, [this, menu] {
        menu->clear();
        for (const QString& path : window_.workspace_.preview.compilation().includePaths) {
            if (QFileInfo::exists(path))
                connect(addListEntry(*menu, QFileInfo(path).fileName(),
                                     tr("Opens %1 in a tab").arg(QDir::toNativeSeparators(path))),
                        &QAction::triggered, this, [this, path] { window_.showPlace(path, {}); });
        }
        if (menu->isEmpty())
            menu->addAction(tr("This shader includes only Unity's files"))->setEnabled(false);
    });
}

} // namespace shaderpot
