#include "app/window/menu_bar.h"

#include "app/actions/menus.h"
#include "app/theme/icons.h"
#include "app/window/file_actions.h"
#include "app/window/main_window.h"

#include <QDir>

namespace shaderpot {

MenuBar::MenuBar(MainWindow& window) : window_(window)
{
    addFileMenu();
    addEditMenu();
    addCodeMenu();
    addPresetMenu();
    addViewMenu();
    addWindowMenu();
    append(addMenu(tr("&Help")), {"manual", "controls", "about"});
}

void MenuBar::append(QMenu* menu, const QStringList& ids)
{
    appendActions(*menu, window_.actionRegistry(), ids);
}

void MenuBar::addFileMenu()
{
    QMenu* file = addMenu(tr("&File"));
    templates_ = file->addMenu(themedIcon("new"), tr("&New Shader"));
    templates_->setObjectName("templates");
    append(templates_, {"Unlit", "Lit", "Surface", "Reflection", "Animated", "ImageEffect", "Shadertoy"});
    append(file, {"open"});

    QMenu* recent = file->addMenu(tr("Open &Recent"));
    recent->setObjectName("recent");
    recent->setToolTipsVisible(true);
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { listRecentFiles(*recent); });
    QMenu* includes = file->addMenu(tr("Open &Include"));
    includes->setObjectName("includes");
    connect(includes, &QMenu::aboutToShow, this, [this, includes] { listIncludes(*includes); });

    append(file, {"closeInclude", menuSeparator});
    append(file, {"save", "saveAs", "revert", menuSeparator});
    append(file, {"mesh", "globe", "workshop", menuSeparator});
    append(file, {"exportToUnity", "camera", "film", "capture", menuSeparator});
    append(file, {"quit"});
}

void MenuBar::addEditMenu()
{
    QMenu* edit = addMenu(tr("&Edit"));
    append(edit, {"undo", "redo", menuSeparator});
    append(edit, {"cut", "copy", "paste", "selectAll", menuSeparator});
    append(edit, {"find", "replace", "findNext", "findPrevious", "goToLine", "nextProblem", menuSeparator});
    append(edit, {"comment", "duplicateLine", "fold"});
}

void MenuBar::addCodeMenu()
{
    QMenu* code = addMenu(tr("&Code"));
    append(code, {"compileEdits", "compile", menuSeparator});
    append(code, {"probe", "pin", "compare", "freezeAgain", menuSeparator});
    append(code, {"complete", "explain", "definition", "showGlsl", menuSeparator});
    append(code, {"fix", "fixAll", menuSeparator});
    append(code, {"raiseNumber", "lowerNumber", "pickColor", "makeProperty"});
}

void MenuBar::addPresetMenu()
{
    QMenu* preset = addMenu(tr("&Preset"));
    append(preset, {"browse", menuSeparator});
    append(preset, {"saveAsPreset", "share", menuSeparator});
    append(preset, {"rename", "duplicate", "showFolder", "trash"});
}

void MenuBar::addViewMenu()
{
    QMenu* view = addMenu(tr("&View"));
    append(view, {"chooseMesh", "chooseEnvironment", menuSeparator});
    append(view, {"frame", "light", "sky", "smooth", "adaptResolution", "loopBudget", menuSeparator});
    append(view, {"play", "rewind", menuSeparator});
    append(view, {"zoomIn", "zoomOut", "zoomReset", menuSeparator});
    append(view->addMenu(tr("&Theme")), {"darkTheme", "lightTheme"});
    QMenu* backends = view->addMenu(tr("&Back End"));
    for (const Backend backend : availableBackends())
        append(backends, {backendTitle(backend)});
}

void MenuBar::addWindowMenu()
{
    QMenu* window = addMenu(tr("&Window"));
    append(window, {"focusEditor", "focusViewport", "focusInspector", "focusScene", "focusProblems",
                    "focusExplanation", "nextTab", menuSeparator});
    append(window->addMenu(tr("P&anels")), {"panel-editor", "panel-explanation", "panel-problems",
                                            "panel-glsl", "panel-inspector", "panel-scene", "panel-gallery"});
    append(window, {"resetLayout", "fullScreen"});
}

void MenuBar::listRecentFiles(QMenu& menu)
{
    FileActions& files = window_.files();
    const QStringList paths = files.recent().paths();
    menu.clear();
    for (const QString& path : paths) {
        QAction* entry = appendListEntry(menu, QDir::toNativeSeparators(path), tr("Opens this again"));
        connect(entry, &QAction::triggered, this, [&files, path] { files.open(path); });
    }
    menu.addSeparator();
    QAction* clear = menu.addAction(tr("&Clear the List"), this, [&files] { files.recent().clear(); });
    setHint(*clear, tr("Empties this list, and leaves the files alone"));
    clear->setEnabled(!paths.isEmpty());
}

void MenuBar::listIncludes(QMenu& menu)
{
    menu.clear();
    for (const QString& path : window_.workspace().preview.compilation().includePaths) {
        if (!QFileInfo::exists(path))
            continue;
        QAction* entry = appendListEntry(menu, QFileInfo(path).fileName(),
                                         tr("Opens %1 in a tab").arg(QDir::toNativeSeparators(path)));
        connect(entry, &QAction::triggered, this, [this, path] { window_.showPlace(path, {}); });
    }
    if (menu.isEmpty())
        menu.addAction(tr("This shader includes only Unity's files"))->setEnabled(false);
}

} // namespace shaderpot
