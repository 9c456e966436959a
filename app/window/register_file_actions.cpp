#include "app/window/register_actions.h"

#include "app/actions/action_registry.h"
#include "app/editor/editor_pane.h"
#include "app/panels/asset_picker.h"
#include "app/window/export_actions.h"
#include "app/window/file_actions.h"
#include "app/window/main_window.h"
#include "app/workshop/workshop.h"

namespace shaderpot {

namespace {

void registerTemplates(ActionRegistry& actions, FileActions& files)
{
    const auto openTemplate = [&files](const QString& name, const Look& look = {}) {
        return [&files, name, look] { files.newFromTemplate(":/templates/" + name, look); };
    };
    actions.add({.id = "Unlit",
                 .text = Action::tr("&Unlit Texture"),
                 .hint = Action::tr("A texture and a tint: the smallest shader"),
                 .keys = {QKeySequence::New},
                 .run = openTemplate("Unlit.shader")});
    actions.add({.id = "Lit",
                 .text = Action::tr("&Lit, with Shadows"),
                 .hint = Action::tr("Lighting written out by hand"),
                 .run = openTemplate("Lit.shader")});
    actions.add({.id = "Surface",
                 .text = Action::tr("&Surface Shader"),
                 .hint = Action::tr("Unity's Standard lighting, with your own surface"),
                 .run = openTemplate("Surface.shader")});
    actions.add({.id = "Reflection",
                 .text = Action::tr("&Reflection"),
                 .hint = Action::tr("A surface that mirrors the sky"),
                 .run = openTemplate("Reflection.shader")});
    actions.add({.id = "Animated",
                 .text = Action::tr("&Animated and Transparent"),
                 .hint = Action::tr("Time and blending"),
                 .run = openTemplate("Animated.shader")});
    actions.add(
        {.id = "ImageEffect",
         .text = Action::tr("&Image Effect"),
         .hint = Action::tr("A shader over the finished picture"),
         .run = openTemplate("ImageEffect.shader", {{.scenery = Scenery::Floor, .mode = DrawMode::Screen}})});
    actions.add({.id = "Shadertoy",
                 .text = Action::tr("Shader&toy GLSL"),
                 .hint = Action::tr("A mainImage function over the whole viewport"),
                 .run = openTemplate("Shadertoy.glsl")});
}

void registerOpeningAndSaving(ActionRegistry& actions, MainWindow& window)
{
    FileActions& files = window.files();
    actions.add({.id = "open",
                 .text = Action::tr("&Open…"),
                 .hint = Action::tr("Opens a shader, a material, a Shadertoy file or a shared preset"),
                 .keys = {QKeySequence::Open},
                 .run = [&files] { files.askAndOpen(); }});
    actions.add({.id = "closeInclude",
                 .text = Action::tr("C&lose the Include"),
                 .hint = Action::tr("Closes the tab on show, unless it is the shader's"),
                 .keys = {Qt::CTRL | Qt::Key_W},
                 .run = [&window] { window.editorPane().closeCurrentInclude(); }});
    actions.add({.id = "save",
                 .text = Action::tr("&Save"),
                 .hint = Action::tr("Saves the text, and for a preset its values and scene too"),
                 .keys = {QKeySequence::Save},
                 .run = [&files] { files.save(); }});
    actions.add({.id = "saveAs",
                 .text = Action::tr("Save &As…"),
                 .hint = Action::tr("Saves the shader under another name"),
                 .keys = {Qt::CTRL | Qt::SHIFT | Qt::Key_S},
                 .run = [&files] { files.saveAs(); }});
    actions.add({.id = "revert",
                 .text = Action::tr("Re&vert to Saved"),
                 .hint = Action::tr("Drops the changes made since the last save"),
                 .run = [&files] { files.revert(); }});
    actions.add({.id = "quit",
                 .text = Action::tr("&Quit"),
                 .hint = Action::tr("Closes Shaderpot"),
                 .keys = {Qt::CTRL | Qt::Key_Q},
                 .run = [&window] { window.close(); }});
}

void importAsset(MainWindow& window, AssetKind kind, QString SceneSettings::*member, const QString& undoTitle)
{
    const SceneSettings& scene = window.workspace().document.look().scene;
    window.changeAsset(undoTitle, member, askForAsset(&window, kind, scene.*member));
}

void registerImports(ActionRegistry& actions, MainWindow& window)
{
    actions.add({.id = "mesh",
                 .text = Action::tr("Import &Mesh…"),
                 .hint = Action::tr("Draws the shader on an OBJ, glTF, FBX, Collada, 3DS, PLY or STL file"),
                 .keys = {Qt::CTRL | Qt::Key_M},
                 .run = [&window] {
                     importAsset(window, AssetKind::Mesh, &SceneSettings::mesh, Action::tr("Import a Mesh"));
                 }});
    actions.add({.id = "globe",
                 .text = Action::tr("Import &Environment…"),
                 .hint = Action::tr("Uses a panorama, a cross or six faces as the sky"),
                 .run = [&window] {
                     importAsset(window, AssetKind::Environment, &SceneSettings::environment,
                                 Action::tr("Change the Environment"));
                 }});
    actions.add({.id = "workshop",
                 .text = Action::tr("Cubemap &Workshop…"),
                 .hint = Action::tr("Puts a sky together from six images, or converts one"),
                 .keys = {Qt::CTRL | Qt::Key_K},
                 .run = [&window] { window.workshop().present(); }});
}

void registerExports(ActionRegistry& actions, ExportActions& exports)
{
    actions.add(
        {.id = "exportToUnity",
         .text = Action::tr("Export for &Unity…"),
         .hint = Action::tr("Writes the shader, its textures and a material into a folder for Assets"),
         .keys = {Qt::CTRL | Qt::Key_U},
         .run = [&exports] { exports.exportToUnity(); }});
    actions.add({.id = "camera",
                 .text = Action::tr("Save S&creenshot…"),
                 .hint = Action::tr("Draws the picture into an image of any size"),
                 .keys = {Qt::Key_F12},
                 .run = [&exports] { exports.exportPictures(PictureExport::Motion::Still); }});
    actions.add({.id = "film",
                 .text = Action::tr("E&xport Animation…"),
                 .hint = Action::tr("Draws a turntable or a stretch of time, as images or a video"),
                 .keys = {Qt::SHIFT | Qt::Key_F12},
                 .run = [&exports] { exports.exportPictures(PictureExport::Motion::Turntable); }});
    actions.add({.id = "capture",
                 .text = Action::tr("Ca&pture a Cubemap…"),
                 .hint = Action::tr("Draws the scene around a point into a cubemap"),
                 .keys = {Qt::CTRL | Qt::Key_F12},
                 .run = [&exports] { exports.capture(); }});
}

} // namespace

void registerFileActions(ActionRegistry& actions, MainWindow& window)
{
    registerTemplates(actions, window.files());
    registerOpeningAndSaving(actions, window);
    registerImports(actions, window);
    registerExports(actions, window.exports());
}

} // namespace shaderpot
