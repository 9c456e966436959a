#include "app/window/register_actions.h"

#include "app/actions/action_registry.h"
#include "app/gallery/gallery_panel.h"
#include "app/window/docks.h"
#include "app/window/export_actions.h"
#include "app/window/file_actions.h"
#include "app/window/main_window.h"

#include <QDesktopServices>
#include <QMenu>
#include <QUrl>

namespace shaderpot {

namespace {

/// Something that can be done to any preset. The Preset menu offers it for the open one, and the gallery's
/// context menu for the one that was clicked.
struct PresetOperation {
    QString id;
    QString text;
    QString hint;
    bool (*appliesTo)(const Preset&);
    std::function<void(const Preset&)> run;
};

bool hasOwnFolder(const Preset& preset)
{
    return preset.origin == Preset::Origin::Folder;
}

bool isMoreThanAShader(const Preset& preset)
{
    return preset.origin != Preset::Origin::LooseShader;
}

std::vector<PresetOperation> presetOperations(FileActions& files)
{
    return {{"rename", Action::tr("&Rename…"), Action::tr("Gives this preset of yours another title"),
             hasOwnFolder, [&files](const Preset& preset) { files.rename(preset); }},
            {"duplicate", Action::tr("&Duplicate"),
             Action::tr("Copies this preset into your own, and opens the copy"), isMoreThanAShader,
             [&files](const Preset& preset) { files.duplicate(preset); }},
            {"showFolder", Action::tr("Show Its &Folder"),
             Action::tr("Opens the preset's folder in the file manager"), hasOwnFolder,
             [](const Preset& preset) { QDesktopServices::openUrl(QUrl::fromLocalFile(preset.folder)); }},
            {"trash", Action::tr("Move to the &Trash…"),
             Action::tr("Removes this preset of yours; the trash can give it back"), hasOwnFolder,
             [&files](const Preset& preset) { files.moveToTrash(preset); }}};
}

void showGalleryMenu(MainWindow& window, const Preset& preset, QPoint place)
{
    QMenu menu(&window);
    for (const PresetOperation& operation : presetOperations(window.files())) {
        QAction* entry =
            menu.addAction(operation.text, &window, [operation, &preset] { operation.run(preset); });
        entry->setEnabled(operation.appliesTo(preset));
    }
    menu.exec(place);
}

} // namespace

void registerPresetActions(ActionRegistry& actions, MainWindow& window)
{
    actions.add({.id = "browse",
                 .text = Action::tr("Search the &Gallery"),
                 .hint = Action::tr("Finds a preset by its title, summary or tags"),
                 .keys = {Qt::CTRL | Qt::Key_L},
                 .run = [&window] { window.docks().enter("gallery"); }});
    actions.add({.id = "saveAsPreset",
                 .text = Action::tr("&Save as Preset…"),
                 .hint = Action::tr("Keeps the shader, its values and the scene in the gallery"),
                 .keys = {Qt::CTRL | Qt::ALT | Qt::Key_S},
                 .run = [&window] { window.files().saveAsPreset(); }});
    actions.add(
        {.id = "share",
         .text = Action::tr("S&hare as One File…"),
         .hint = Action::tr("Writes one .shaderpot file that holds everything needed to open this elsewhere"),
         .keys = {Qt::CTRL | Qt::Key_E},
         .run = [&window] { window.exports().share(); }});

    const Document& document = window.workspace().document;
    for (const PresetOperation& operation : presetOperations(window.files())) {
        actions.add({.id = operation.id,
                     .text = operation.text,
                     .hint = operation.hint,
                     // It gets a copy, because it may replace the document's preset.
                     .run = [operation, &document] { operation.run(Preset(document.preset())); },
                     .isEnabled = [operation, &document] { return operation.appliesTo(document.preset()); }});
    }
    actions.refreshOn(document, &Document::stateChanged);
    QObject::connect(
        &window.docks().gallery(), &GalleryPanel::menuRequested, &actions,
        [&window](const Preset& preset, QPoint place) { showGalleryMenu(window, preset, place); });
}

} // namespace shaderpot
