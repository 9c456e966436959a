#include "app/window/menus.h"

#include "app/editor/code_editor.h"
#include "app/editor/editor_pane.h"
#include "app/editor/find_bar.h"
#include "app/gallery/gallery_panel.h"
#include "app/panels/asset_picker.h"
#include "app/panels/problems_panel.h"
#include "app/theme/icons.h"
#include "app/viewport/time_bar.h"
#include "app/viewport/viewport.h"
#include "app/viewport/viewport_pane.h"
#include "app/window/export_actions.h"
#include "app/window/file_actions.h"
#include "app/window/main_window.h"
#include "app/workshop/workshop.h"

#include <QActionGroup>
#include <QApplication>
#include <QDesktopServices>
#include <QDir>
#include <QDockWidget>
#include <QInputDialog>
#include <QLabel>
#include <QMenuBar>
#include <QMessageBox>
#include <QToolBar>
#include <QToolButton>

namespace shaderpot {

namespace {

using Keys = QList<QKeySequence>;

/// The platform's keys, and the ones that everybody tries.
Keys keysFor(QKeySequence::StandardKey standard, const Keys& usual)
{
    Keys keys = usual;
    for (const QKeySequence& key : QKeySequence::keyBindings(standard)) {
        if (!keys.contains(key))
            keys << key;
    }
    return keys;
}

QString menuText(QString name)
{
    return name.replace('&', "&&");
}

void makeExclusive(QMenu& menu)
{
    auto* group = new QActionGroup(&menu);
    for (QAction* action : menu.actions())
        group->addAction(action);
}

void changeAsset(Document& document, const QString& title, QString Scene::*member, const QString& name)
{
    if (name.isEmpty())
        return;
    document.changeLook(title, [&](Look& look) { look.scene.*member = name; });
    document.endGesture();
}

} // namespace

Menus::Menus(MainWindow& window) : QObject(&window), window_(window)
{
    addFileMenu();
    addEditMenu();
    addCodeMenu();
    addPresetMenu();
    addViewMenu();
    addWindowMenu();
    addHelpMenu();
    addToolBar();
}

void Menus::setReachesAllWindows(bool reaches)
{
    for (QAction* action : findChildren<QAction*>())
        action->setShortcutContext(reaches ? Qt::ApplicationShortcut : Qt::WindowShortcut);
}

QAction* Menus::add(QMenu& menu, const char* name, const QString& text, const Keys& keys,
                    const std::function<void()>& act)
{
    auto* action = new QAction(text, this);
    action->setObjectName(name);
    action->setShortcutContext(Qt::ApplicationShortcut); // Also from a floating panel.
    describeAction(*action, name, keys);
    connect(action, &QAction::triggered, this, act);
    menu.addAction(action);
    return action;
}

QAction* Menus::addSwitch(QMenu& menu, const char* name, const QString& text, const QKeySequence& key,
                          bool isOn, const std::function<void(bool)>& set)
{
    QAction* action = add(menu, name, text, {key}, [] {});
    action->setCheckable(true);
    action->setChecked(isOn);
    action->setIconVisibleInMenu(false);
    connect(action, &QAction::triggered, this, set);
    return action;
}

void Menus::addFileMenu()
{
    FileActions& files = window_.files();
    Document& document = window_.workspace_.document;
    QMenu& file = *window_.menuBar()->addMenu(tr("&File"));
    QMenu& templates = *file.addMenu(themedIcon("new"), tr("&New Shader"));
    templates.setObjectName("templates");
    const std::tuple<QString, QString, Look> kinds[] = {
        {"Unlit.shader", tr("&Unlit Texture"), {}},
        {"Lit.shader", tr("&Lit, with Shadows"), {}},
        {"Surface.shader", tr("&Surface Shader"), {}},
        {"Reflection.shader", tr("&Reflection"), {}},
        {"Animated.shader", tr("&Animated and Transparent"), {}},
        {"ImageEffect.shader", tr("&Image Effect"), {{.stage = StageKind::Floor, .mode = DrawMode::Screen}}},
        {"Shadertoy.glsl", tr("Shader&toy GLSL"), {}}};
    for (const auto& [name, title, look] : kinds) {
        add(templates, qPrintable(name.section('.', 0, 0)), title,
            templates.isEmpty() ? Keys{QKeySequence::New} : Keys(),
            [&files, path = ":/templates/" + name, look = look] { files.newFromTemplate(path, look); });
    }
    add(file, "open", tr("&Open…"), {QKeySequence::Open}, [&files] { files.askAndOpen(); });
    addRecentMenu(file);
    addIncludesMenu(file);
    file.addSeparator();
    add(file, "save", tr("&Save"), {QKeySequence::Save}, [&files] { files.save(); });
    add(file, "saveAs", tr("Save &As…"), {Qt::CTRL | Qt::SHIFT | Qt::Key_S}, [&files] { files.saveAs(); });
    add(file, "revert", tr("Re&vert to Saved"), {}, [&files] { files.revert(); });
    file.addSeparator();
    add(file, "mesh", tr("Import &Mesh…"), {Qt::CTRL | Qt::Key_M}, [this, &document] {
        changeAsset(document, tr("Import a Mesh"), &Scene::mesh,
                    askForAsset(&window_, AssetKind::Mesh, document.look().scene.mesh));
    });
    add(file, "globe", tr("Import &Environment…"), {}, [this, &document] {
        changeAsset(document, tr("Change the Environment"), &Scene::environment,
                    askForAsset(&window_, AssetKind::Environment, document.look().scene.environment));
    });
    add(file, "workshop", tr("Cubemap &Workshop…"), {Qt::CTRL | Qt::Key_K},
        [this] { window_.workshop().present(); });
    file.addSeparator();
    add(file, "exportToUnity", tr("Export for &Unity…"), {Qt::CTRL | Qt::Key_U},
        [this] { window_.exports_->exportToUnity(); });
    add(file, "camera", tr("Save S&creenshot…"), {Qt::Key_F12},
        [this] { window_.exports_->exportPictures(PictureExport::Motion::Still); });
    add(file, "film", tr("E&xport Animation…"), {Qt::SHIFT | Qt::Key_F12},
        [this] { window_.exports_->exportPictures(PictureExport::Motion::Turntable); });
    add(file, "capture", tr("Ca&pture a Cubemap…"), {Qt::CTRL | Qt::Key_F12},
        [this] { window_.exports_->capture(); });
    file.addSeparator();
    add(file, "quit", tr("&Quit"), {Qt::CTRL | Qt::Key_Q}, [this] { window_.close(); });
}

void Menus::addRecentMenu(QMenu& file)
{
    QMenu* menu = file.addMenu(tr("Open &Recent"));
    menu->setObjectName("recent");
    connect(menu, &QMenu::aboutToShow, this, [this, menu] {
        FileActions& files = window_.files();
        menu->clear();
        for (const QString& path : files.recent().paths())
            menu->addAction(menuText(QDir::toNativeSeparators(path)), this,
                            [&files, path] { files.open(path); });
        menu->addSeparator();
        menu->addAction(tr("&Clear the List"), this, [&files] { files.recent().clear(); })
            ->setEnabled(!files.recent().paths().isEmpty());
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
                menu->addAction(menuText(QFileInfo(path).fileName()), this,
                                [this, path] { window_.showPlace(path, {}); });
        }
        if (menu->isEmpty())
            menu->addAction(tr("This shader includes only Unity's files"))->setEnabled(false);
    });
}

/// They act on the text while the editor has the keyboard, and otherwise on the values and the scene.
void Menus::addUndoAndRedo(QMenu& edit)
{
    EditorPane& pane = window_.editorPane();
    QUndoStack& values = window_.workspace_.document.undoStack();
    const auto isInText = [&pane] { return pane.isAncestorOf(pane.window()->focusWidget()); };
    QAction* undo = add(edit, "undo", tr("&Undo"), {QKeySequence::Undo},
                        [=, &pane, &values] { isInText() ? pane.current().undo() : values.undo(); });
    QAction* redo = add(edit, "redo", tr("&Redo"),
                        keysFor(QKeySequence::Redo, {Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y}),
                        [=, &pane, &values] { isInText() ? pane.current().redo() : values.redo(); });
    const auto refresh = [=, &pane, &values] {
        undo->setEnabled(isInText() ? pane.current().isUndoAvailable() : values.canUndo());
        redo->setEnabled(isInText() ? pane.current().isRedoAvailable() : values.canRedo());
        undo->setText(tr("&Undo %1").arg(isInText() ? QString() : menuText(values.undoText())).trimmed());
        redo->setText(tr("&Redo %1").arg(isInText() ? QString() : menuText(values.redoText())).trimmed());
    };
    // Queued, because focus also moves while editors are being deleted.
    connect(qApp, &QApplication::focusChanged, this, refresh, Qt::QueuedConnection);
    connect(&pane, &EditorPane::currentChanged, this, refresh);
    connect(&values, &QUndoStack::indexChanged, this, refresh);
    // A value can change with the caret still in the code, as by a drop. Undo should then mean the value.
    connect(&values, &QUndoStack::indexChanged, this, [this, isInText, &values] {
        if (isInText() && values.count() > 0)
            window_.viewport().setFocus();
    });
    refresh();
}

void Menus::addEditMenu()
{
    EditorPane& pane = window_.editorPane();
    QMenu& edit = *window_.menuBar()->addMenu(tr("&Edit"));
    addUndoAndRedo(edit);
    edit.addSeparator();
    const auto forward = [](const char* slot) {
        return [slot] {
            if (QWidget* focus = QApplication::focusWidget();
                focus && focus->metaObject()->indexOfSlot(QByteArray(slot) + "()") >= 0)
                QMetaObject::invokeMethod(focus, slot);
        };
    };
    add(edit, "cut", tr("Cu&t"), {QKeySequence::Cut}, forward("cut"));
    add(edit, "copy", tr("&Copy"), {QKeySequence::Copy}, forward("copy"));
    add(edit, "paste", tr("&Paste"), {QKeySequence::Paste}, forward("paste"));
    add(edit, "selectAll", tr("Select &All"), {QKeySequence::SelectAll}, forward("selectAll"));
    edit.addSeparator();
    add(edit, "find", tr("&Find…"), {QKeySequence::Find}, [&pane] { pane.findBar().open(false); });
    add(edit, "replace", tr("R&eplace…"), {Qt::CTRL | Qt::Key_H}, [&pane] { pane.findBar().open(true); });
    add(edit, "findNext", tr("Find &Next"), {Qt::Key_F3},
        [&pane] { pane.findBar().findNext(FindBar::Direction::Forward); });
    add(edit, "findPrevious", tr("Find Pre&vious"), {Qt::SHIFT | Qt::Key_F3},
        [&pane] { pane.findBar().findNext(FindBar::Direction::Backward); });
    add(edit, "goToLine", tr("&Go to Line…"), {Qt::CTRL | Qt::Key_G}, [this, &pane] {
        bool isChosen = false;
        const int line =
            QInputDialog::getInt(&window_, tr("Go to Line"), tr("Line"), pane.current().caret().line, 1,
                                 pane.current().lines(), 1, &isChosen);
        if (isChosen)
            pane.current().goTo({line, 1});
    });
    add(edit, "nextProblem", tr("Next Pro&blem"), {Qt::Key_F8}, [this] { window_.problems_->goToNext(); });
    edit.addSeparator();
    add(edit, "comment", tr("Toggle Co&mment"), {Qt::CTRL | Qt::Key_Slash},
        [&pane] { pane.current().toggleComment(); });
    add(edit, "fold", tr("F&old or Unfold All"), {}, [&pane] { pane.current().foldAll(true); });
}

void Menus::addPresetMenu()
{
    FileActions& files = window_.files();
    const Document& document = window_.workspace_.document;
    QMenu& menu = *window_.menuBar()->addMenu(tr("&Preset"));
    add(menu, "browse", tr("Search the &Gallery"), {Qt::CTRL | Qt::Key_L}, [this] {
        window_.docks_["gallery"]->show();
        window_.docks_["gallery"]->raise();
        window_.gallery_->setFocus();
    });
    menu.addSeparator();
    add(menu, "saveAsPreset", tr("&Save as Preset…"), {Qt::CTRL | Qt::ALT | Qt::Key_S},
        [&files] { files.saveAsPreset(); });
    add(menu, "share", tr("S&hare as One File…"), {Qt::CTRL | Qt::Key_E},
        [this] { window_.exports_->share(); });
    menu.addSeparator();

    // The same entries serve the open preset here, and any preset from the gallery's context menu.
    struct Entry {
        const char* name;
        QString text;
        bool needsOwnFolder;
        std::function<void(const Preset&)> act;
    };
    const std::vector<Entry> entries = {
        {"rename", tr("&Rename…"), true, [&files](const Preset& preset) { files.rename(preset); }},
        {"duplicate", tr("&Duplicate"), false, [&files](const Preset& preset) { files.duplicate(preset); }},
        {"showFolder", tr("Show Its &Folder"), true,
         [](const Preset& preset) { QDesktopServices::openUrl(QUrl::fromLocalFile(preset.folder)); }},
        {"trash", tr("Move to the &Trash…"), true,
         [&files](const Preset& preset) { files.moveToTrash(preset); }}};
    const auto fits = [](const Entry& entry, const Preset& preset) {
        return entry.needsOwnFolder ? preset.origin == Preset::Origin::Folder
                                    : preset.origin != Preset::Origin::LooseShader;
    };
    for (const Entry& entry : entries) {
        QAction* action = add(menu, entry.name, entry.text, {},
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

void Menus::addViewMenu()
{
    Viewport& viewport = window_.viewport();
    Document& document = window_.workspace_.document;
    QMenu& view = *window_.menuBar()->addMenu(tr("&View"));
    add(view, "frame", tr("&Frame the Object"), {Qt::CTRL | Qt::SHIFT | Qt::Key_F},
        [&viewport] { viewport.frameObject(); });
    addSwitch(view, "light", tr("Drag the &Light"), Qt::CTRL | Qt::SHIFT | Qt::Key_L, false,
              [&viewport](bool isOn) { viewport.setDragsLight(isOn); });
    QAction* sky = addSwitch(view, "sky", tr("Show the &Sky"), Qt::CTRL | Qt::Key_B,
                             document.look().scene.showsSky, [&document](bool isOn) {
                                 document.changeLook(tr("Change the Background"),
                                                     [&](Look& look) { look.scene.showsSky = isOn; });
                                 document.endGesture();
                             });
    connect(&document, &Document::lookChanged, sky,
            [sky, &document] { sky->setChecked(document.look().scene.showsSky); });
    const bool isSmooth = QSettings().value("antialiasing", true).toBool();
    viewport.setAntialiased(isSmooth);
    addSwitch(view, "smooth", tr("&Anti-aliasing"), {}, isSmooth, [&viewport](bool isOn) {
        QSettings().setValue("antialiasing", isOn);
        viewport.setAntialiased(isOn);
    });
    const bool adapts = QSettings().value("adaptsResolution", true).toBool();
    viewport.setAdaptsResolution(adapts);
    addSwitch(view, "adaptResolution", tr("L&ower the Resolution While Busy"), {}, adapts,
              [&viewport](bool isOn) {
                  QSettings().setValue("adaptsResolution", isOn);
                  viewport.setAdaptsResolution(isOn);
              });
    viewport.setLoopBudget(QSettings().value("loopBudget", defaultLoopBudget).toInt());
    add(view, "loopBudget", tr("Loop B&udget…"), {}, [this, &viewport] {
        const int rounds = QInputDialog::getInt(
            &window_, tr("Loop Budget"),
            tr("Rounds that the loops of one pixel or vertex may take together.\nThe usual number is %1.")
                .arg(defaultLoopBudget),
            viewport.loopBudget(), 1, maxLoopBudget, defaultLoopBudget);
        QSettings().setValue("loopBudget", rounds);
        viewport.setLoopBudget(rounds);
    });
    view.addSeparator();
    view.addActions(
        {window_.viewportPane_->timeBar().playAction(), window_.viewportPane_->timeBar().rewindAction()});
    view.addSeparator();

    EditorPane& pane = window_.editorPane();
    add(view, "zoomIn", tr("La&rger Code"), keysFor(QKeySequence::ZoomIn, {Qt::CTRL | Qt::Key_Equal}),
        [&pane] { pane.setZoom(pane.zoom() + 1); });
    add(view, "zoomOut", tr("S&maller Code"), {QKeySequence::ZoomOut},
        [&pane] { pane.setZoom(pane.zoom() - 1); });
    add(view, "zoomReset", tr("&Normal Code Size"), {Qt::CTRL | Qt::Key_0}, [&pane] { pane.setZoom(0); });
    view.addSeparator();

    QMenu& themes = *view.addMenu(tr("&Theme"));
    for (const Theme::Kind kind : {Theme::Kind::Dark, Theme::Kind::Light}) {
        const bool isDark = kind == Theme::Kind::Dark;
        addSwitch(themes, isDark ? "darkTheme" : "lightTheme", isDark ? tr("&Dark") : tr("&Light"), {},
                  &Theme::of(QApplication::palette()) == &Theme::of(kind), [=](bool) {
                      QSettings().setValue("theme", isDark ? "dark" : "light");
                      applyTheme(kind);
                  });
    }
    makeExclusive(themes);
    QMenu& backends = *view.addMenu(tr("&Back End"));
    for (const Backend backend : {Backend::OpenGL, Backend::Vulkan}) {
        QAction* action = addSwitch(backends, qPrintable(backendTitle(backend)), '&' + backendTitle(backend),
                                    {}, false, [backend, &viewport](bool) {
                                        QSettings().setValue("backend", backendTitle(backend));
                                        viewport.start(backend);
                                    });
        connect(&viewport, &Viewport::started, action,
                [=, &viewport] { action->setChecked(viewport.backend() == backend); });
    }
    makeExclusive(backends);
}

void Menus::addWindowMenu()
{
    QMenu& menu = *window_.menuBar()->addMenu(tr("&Window"));
    add(menu, "focusEditor", tr("Go to the &Code"), {Qt::CTRL | Qt::Key_1},
        [this] { window_.showPlace(window_.editorPane().current().buffer().sourceName(), {}); });
    add(menu, "focusViewport", tr("Go to the &Viewport"), {Qt::CTRL | Qt::Key_2},
        [this] { window_.viewport().setFocus(); });
    menu.addSeparator();
    for (const char* name : {"editor", "explanation", "problems", "glsl", "inspector", "scene", "gallery"})
        menu.addAction(window_.docks_[name]->toggleViewAction());
    menu.addSeparator();
    add(menu, "resetLayout", tr("&Reset the Layout"), {}, [this] { window_.arrangeDocks(); });
    add(menu, "fullScreen", tr("&Full Screen"), {Qt::Key_F11},
        [this] { window_.setWindowState(window_.windowState() ^ Qt::WindowFullScreen); });
}

void Menus::addHelpMenu()
{
    QMenu& help = *window_.menuBar()->addMenu(tr("&Help"));
    add(help, "controls", tr("&Viewport Controls"), {Qt::Key_F1}, [this] {
        const std::pair<QString, QString> rows[] = {
            {tr("Orbit"), tr("Drag, or the arrow keys")},
            {tr("Pan"), tr("Drag with the right or middle button, or with Shift")},
            {tr("Zoom"), tr("The wheel, or + and -")},
            {tr("Frame the object"), tr("Double-click, or F")},
            {tr("Move the light"), tr("Drag with Ctrl")},
            {tr("Drop"),
             tr("A shader, a material, a preset, a mesh, an image, a panorama, or the faces of a sky")}};
        QString table = "<table cellspacing=6>";
        for (const auto& [action, how] : rows)
            table += QString("<tr><td><b>%1</b></td><td>%2</td></tr>").arg(action, how);
        QMessageBox::about(&window_, tr("Viewport Controls"), table + "</table>");
    });
    add(help, "about", tr("&About Shaderpot"), {}, [this] {
        QMessageBox::about(&window_, tr("About Shaderpot"),
                           tr("<h3>Shaderpot %1</h3><p>A playground for Unity shaders.</p><p>The program is "
                              "free software under the GNU "
                              "General Public License, version 3. Its presets, templates and shader includes "
                              "are under the MIT licence, so you "
                              "may use them in games.</p><p>The teapot is Martin Newell's (University of "
                              "Utah, 1975). Unity is a trademark "
                              "of Unity Technologies, which has no part in Shaderpot.</p>")
                               .arg(QApplication::applicationVersion()));
    });
}

void Menus::addToolBar()
{
    QToolBar& bar = *window_.addToolBar(tr("Tool Bar"));
    bar.setObjectName("toolBar");
    bar.setMovable(false);
    const auto addGroup = [&](std::initializer_list<const char*> names) {
        for (const char* name : names)
            bar.addAction(findChild<QAction*>(name));
        bar.addSeparator();
    };
    QToolButton* create = iconButton("new", tr("New Shader"));
    create->setMenu(window_.findChild<QMenu*>("templates"));
    create->setPopupMode(QToolButton::InstantPopup);
    bar.addWidget(create);
    addGroup({"open", "save", "share"});
    addGroup({"undo", "redo"});

    Document& document = window_.workspace_.document;
    const auto addPicker = [&](const QString& label, const QString& title, AssetKind kind,
                               QString Scene::*member) {
        auto* picker = new AssetPicker(kind);
        picker->setAccessibleName(label);
        picker->setFixedWidth(130);
        auto* caption = new QLabel(label);
        caption->setContentsMargins(8, 0, 4, 0);
        bar.addWidget(caption);
        bar.addWidget(picker);
        const auto refresh = [=, &document] { picker->setCurrent(document.look().scene.*member); };
        connect(picker, &AssetPicker::picked, this,
                [=, &document](const QString& name) { changeAsset(document, title, member, name); });
        connect(&document, &Document::lookChanged, picker, refresh);
        refresh();
    };
    addPicker(tr("Mesh"), tr("Change the Mesh"), AssetKind::Mesh, &Scene::mesh);
    addPicker(tr("Environment"), tr("Change the Environment"), AssetKind::Environment, &Scene::environment);
    addGroup({"workshop"});
    addGroup({"frame", "light", "sky", "smooth"});
    addGroup({"probe", "pin", "compare"});
    bar.addActions({findChild<QAction*>("camera"), findChild<QAction*>("film")});
}

} // namespace shaderpot
