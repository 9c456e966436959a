#include "app/window/main_window.h"

#include "app/actions/action_registry.h"
#include "app/dialogs/messages.h"
#include "app/editor/code_editor.h"
#include "app/editor/editor_pane.h"
#include "app/gallery/gallery_model.h"
#include "app/gallery/gallery_panel.h"
#include "app/manual/manual.h"
#include "app/panels/asset_picker.h"
#include "app/panels/problems_panel.h"
#include "app/theme/banner.h"
#include "app/theme/icons.h"
#include "app/viewport/viewport.h"
#include "app/viewport/viewport_pane.h"
#include "app/window/code_actions.h"
#include "app/window/docks.h"
#include "app/window/export_actions.h"
#include "app/window/file_actions.h"
#include "app/window/menu_bar.h"
#include "app/window/recovery.h"
#include "app/window/register_actions.h"
#include "app/window/tool_bar.h"
#include "app/workshop/workshop.h"
#include "core/scene/asset_choice.h"

#include <QCloseEvent>
#include <QScreen>

namespace shaderpot {

namespace {

Backend savedBackend()
{
    const bool choseVulkan = QSettings().value("backend") == backendTitle(Backend::Vulkan);
    return choseVulkan && checkAvailable(Backend::Vulkan) ? Backend::Vulkan : Backend::OpenGL;
}

} // namespace

MainWindow::MainWindow(Draft draft, std::optional<Backend> backend)
{
    // This comes first, so that the shader compiles and its assets load while the widgets are made.
    workspace_.document.replace(std::move(draft));
    applyTheme(QSettings().value("theme") == "light" ? Theme::Kind::Light : Theme::Kind::Dark);
    setWindowIcon(themedIcon("shaderpot"));
    setAcceptDrops(true);

    actions_ = std::make_unique<ActionRegistry>(this);
    viewportPane_ = new ViewportPane(workspace_, *actions_);
    setCentralWidget(viewportPane_);
    missingAsset_ = &viewportPane_->addBanner();
    galleryModel_ = std::make_unique<GalleryModel>(workspace_.compiler);
    files_ = std::make_unique<FileActions>(*this, workspace_, *galleryModel_);
    exports_ = std::make_unique<ExportActions>(*this, workspace_, viewport());
    docks_ = std::make_unique<Docks>(*this, workspace_, *galleryModel_);
    code_ = std::make_unique<CodeActions>(workspace_, editorPane());
    connectParts();
    createStatusLabels();
    connectStatusMessages();
    createActions();
    recovery_ = std::make_unique<Recovery>(*this, viewportPane_->addBanner());

    showTitle();
    restoreSettings();
    editorPane().setFocus();
    viewport().start(backend.value_or(savedBackend()));
    actions_->refresh();
}

MainWindow::~MainWindow()
{
    // QWidget would delete the children only after our members are gone, and they use those members.
    workspace_.document.disconnect();
    workspace_.preview.disconnect();
    delete manual_;
    delete workshop_;
    actions_.reset();
    recovery_.reset();
    delete viewportPane_;
    docks_.reset();
}

void MainWindow::connectParts()
{
    EditorPane* editor = &editorPane();
    connect(&workspace_.document, &Document::stateChanged, this, &MainWindow::showTitle);
    connect(&workspace_.preview, &Preview::assetsLoaded, this, &MainWindow::showMissingAsset);
    connect(editor, &EditorPane::closeRequested, this,
            [this](TextBuffer* include) { files_->closeInclude(*include); });
    connect(editor, &EditorPane::placeChosen, this, &MainWindow::showPlace);
    connect(&docks_->problems(), &ProblemsPanel::placeChosen, this, &MainWindow::showPlace);
    connect(&docks_->gallery(), &GalleryPanel::presetChosen, files_.get(), &FileActions::open);
    connect(&viewport(), &Viewport::filesDropped, this, &MainWindow::openDropped);
    connect(&viewport(), &Viewport::frameDrawn, editor,
            [editor](const FrameReport& report) { editor->showValues(report.probe); });
    connect(&viewport(), &Viewport::frameDrawn, this, &MainWindow::takeDrawnFrame);
}

void MainWindow::createActions()
{
    registerFileActions(*actions_, *this);
    registerEditActions(*actions_, *this);
    registerCodeActions(*actions_, *this);
    registerPresetActions(*actions_, *this);
    registerViewActions(*actions_, *this);
    registerWindowActions(*actions_, *this);
    registerHelpActions(*actions_, *this);
    setOtherWindowActive(false);

    auto* menus = new MenuBar(*this);
    setMenuBar(menus);
    toolBar_ = new ToolBar(*this, menus->templatesMenu());
    addToolBar(toolBar_);
}

void MainWindow::restoreSettings()
{
    const QSettings settings;
    if (!restoreGeometry(settings.value("geometry").toByteArray()))
        resize(QSize(1600, 960).boundedTo(screen()->availableSize() - QSize(8, 32)));
    docks_->resetLayout();
    restoreState(settings.value("docks").toByteArray());
    editorPane().setZoom(settings.value("editorZoom").toInt());
    viewport().setAntialiased(settings.value("antialiasing", true).toBool());
    viewport().setAdaptsResolution(settings.value("adaptsResolution", true).toBool());
    viewport().setLoopBudget(settings.value("loopBudget", defaultLoopBudget).toInt());
}

EditorPane& MainWindow::editorPane() const
{
    return docks_->editorPane();
}

Viewport& MainWindow::viewport() const
{
    return viewportPane_->viewport();
}

Workshop& MainWindow::workshop()
{
    if (!workshop_) {
        workshop_ = new Workshop(workspace_.document, workspace_.preview, this);
        connect(workshop_, &Workshop::activeChanged, this, &MainWindow::setOtherWindowActive);
    }
    return *workshop_;
}

Manual& MainWindow::manual()
{
    if (!manual_) {
        manual_ = new Manual(this);
        connect(manual_, &Manual::activeChanged, this, &MainWindow::setOtherWindowActive);
    }
    return *manual_;
}

void MainWindow::setOtherWindowActive(bool isActive)
{
    // A floating dock is a window too, so the keys normally work throughout the application.
    actions_->setShortcutContext(isActive ? Qt::WindowShortcut : Qt::ApplicationShortcut);
}

/// Starts the work that waits for the first picture. Later frames change nothing, unless the back end has.
void MainWindow::takeDrawnFrame()
{
    startCache_.notePicture();
    if (layoutAtStart_.isEmpty()) // Only now has the window settled into its size.
        layoutAtStart_ = layoutSettings();
    galleryModel_->drawThumbnailsWith(viewport().backend());
}

void MainWindow::showTitle()
{
    const Document& document = workspace_.document;
    const bool isUnsaved = document.draft().hasUnsavedWork();
    const bool isCopy = isUnsaved && document.preset().origin == Preset::Origin::BuiltIn;
    const QString name = isCopy ? tr("%1 copy").arg(document.title()) : document.title();
    setWindowTitle(QString(name).replace("[*]", "[*][*]") + "[*] — Shaderpot");
    setWindowModified(isUnsaved);
}

void MainWindow::showMissingAsset()
{
    const std::vector<AssetError>& errors = workspace_.preview.loaded().errors;
    if (errors.empty())
        return missingAsset_->hide();
    missingAsset_->present(
        tr("%1 cannot be loaded, so a placeholder is shown.").arg(QFileInfo(errors[0].asset).fileName()),
        {{tr("Relink…"), [this] { relinkMissingAsset(); }}});
}

void MainWindow::relinkMissingAsset()
{
    const AssetError error = workspace_.preview.loaded().errors.at(0);
    const QString path = askForAsset(this, error.kind, error.asset);
    if (path.isEmpty())
        return;
    workspace_.document.changeLook(tr("Relink"), [&](Look& look) {
        forEachAsset(look, [&](QString& name) { name = name == error.asset ? path : name; });
    });
    workspace_.document.endGesture();
}

void MainWindow::changeAsset(const QString& undoTitle, QString SceneSettings::*member, const QString& name)
{
    if (name.isEmpty())
        return;
    workspace_.document.changeLook(undoTitle, [&](Look& look) { chooseAsset(look.scene, member, name); });
    workspace_.document.endGesture();
}

void MainWindow::showPlace(const QString& file, std::optional<LineColumn> place)
{
    Document& document = workspace_.document;
    const Result<TextBuffer*> buffer =
        file == document.shader().sourceName() ? &document.shader() : document.openBuffer(file);
    if (!succeeded(this, tr("This cannot be opened."), buffer.map([](TextBuffer*) {})))
        return;
    docks_->enter("editor");
    CodeEditor& editor = editorPane().show(**buffer);
    editor.goTo(place.value_or(editor.caret()));
}

QVariantMap MainWindow::layoutSettings() const
{
    return {{"geometry", saveGeometry()}, {"docks", saveState()}, {"editorZoom", editorPane().zoom()}};
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    event->setAccepted(files_->prepareToQuit());
    QSettings settings;
    // Only what changed here is stored, so that what another window has stored meanwhile is kept.
    const QVariantMap layout = layoutSettings();
    for (const auto& [key, value] : layout.asKeyValueRange()) {
        if (value != layoutAtStart_.value(key) || !settings.contains(key))
            settings.setValue(key, value);
    }
}

} // namespace shaderpot
