#include "app/gallery/gallery_panel.h"
#include "app/window/export_actions.h"
#include "app/window/file_actions.h"
#include "app/window/main_window.h"
#include "app/window/menus.h"

#include <QDesktopServices>
#include <QMenuBar>

namespace shaderpot {

void Menus::addPresetMenu()
{
    FileActions& files = window_.files();
    const Document& document = window_.workspace_.document;
    QMenu& menu = *window_.menuBar()->addMenu(tr("&Preset"));
    add(menu, "browse", tr("Search the &Gallery"), tr("Finds a preset by its title, summary or tags"),
        {Qt::CTRL | Qt::Key_L}, [this] { window_.enterDock("gallery"); });
    menu.addSeparator();
    add(menu, "saveAsPreset", tr("&Save as Preset…"),
        tr("Keeps the shader, its values and the scene in the gallery"), {Qt::CTRL | Qt::ALT | Qt::Key_S},
        [&files] { files.saveAsPreset(); });
    add(menu, "share", tr("S&hare as One File…"),
        tr("Writes one .shaderpot file that holds everything needed to open this elsewhere"),
        {Qt::CTRL | Qt::Key_E}, [this] { window_.exports_->share(); });
    menu.addSeparator();

    // The same entries serve the open preset here, and any preset from the gallery's context menu.
    struct Entry {
        const char* name;
        QString text;
        QString hint;
        bool needsOwnFolder;
        std::function<void(const Preset&)> act;
    };
    const std::vector<Entry> entries = {
        {"rename", tr("&Rename…"), tr("Gives this preset of yours another title"), true,
         [&files](const Preset& preset) { files.rename(preset); }},
        {"duplicate", tr("&Duplicate"), tr("Copies this preset into your own, and opens the copy"), false,
         [&files](const Preset& preset) { files.duplicate(preset); }},
        {"showFolder", tr("Show Its &Folder"), tr("Opens the preset's folder in the file manager"), true,
         [](const Preset& preset) { QDesktopServices::openUrl(QUrl::fromLocalFile(preset.folder)); }},
        {"trash", tr("Move to the &Trash…"), tr("Removes this preset of yours; the trash can give it back"),
         true, [&files](const Preset& preset) { files.moveToTrash(preset); }}};
    const auto fits = [](const Entry& entry, const Preset& preset) {
        return entry.needsOwnFolder ? preset.origin == Preset::Origin::Folder
                                    : preset.origin != Preset::Origin::LooseShader;
    };
    for (const Entry& entry : entries) {
        QAction* action = add(menu, entry.name, entry.text, entry.hint, {},
                              [entry, &document] { entry.act(Preset(document.preset())); });
        const auto refresh = [=, &document] { action->setEnabled(fits(entry, document.preset())); };
        connect(&document, &Document::stateChanged, action, refresh);
        refresh();
    }
    connect(window_.gallery_, &GalleryPanel::menuRequested, this,
            [=, this](const Preset& preset, QPoint place) {
                QMenu context(&window_);
                for (const Entry& entry : entries)
                    context.addAction(entry.text, this, [&] { entry.act(preset); })
                        ->setEnabled(fits(entry, preset));
                context.exec(place);
            });
}

} // namespace shaderpot
