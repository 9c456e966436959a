#include "app/window/main_window.h"

#include "app/dialogs/messages.h"
#include "app/dialogs/progress.h"
#include "app/editor/code_editor.h"
#include "app/editor/editor_pane.h"
#include "app/gallery/explanation_panel.h"
#include "app/gallery/gallery_model.h"
#include "app/gallery/gallery_panel.h"
#include "app/panels/asset_picker.h"
#include "app/panels/inspector.h"
#include "app/panels/problems_panel.h"
#include "app/panels/scene_panel.h"
#include "app/theme/banner.h"
#include "app/theme/file_drop.h"
#include "app/theme/icons.h"
#include "app/viewport/viewport.h"
#include "app/viewport/viewport_pane.h"
#include "app/window/export_actions.h"
#include "app/window/file_actions.h"
#include "app/window/loading_indicator.h"
#include "app/window/menus.h"
#include "app/window/recovery.h"
#include "app/workshop/workshop.h"
#include "core/cubemap/sky_source.h"
#include "core/image/image_file.h"
#include "core/mesh/mesh_file.h"

#include "app/editor/glsl_view.h"
#include "app/window/code_actions.h"
#include <QDir>
#include <QDockWidget>
#include <QLabel>
#include <QScreen>
#include <QStatusBar>
#include <QVBoxLayout>

namespace shaderpot {

namespace {

constexpr int messageMilliseconds = 6000;

Backend savedBackend()
{
    return QSettings().value("backend") == backendTitle(Backend::Vulkan) ? Backend::Vulkan : Backend::OpenGL;
}

} // namespace

MainWindow::MainWindow(Draft draft, std::optional<Backend> backend)
{
    Document& document = workspace_.document;
    Preview& preview = workspace_.preview;
    document.replace(std::move(draft)); // First, so that it compiles and loads while the widgets are made.
    applyTheme(QSettings().value("theme") == "light" ? Theme::Kind::Light : Theme::Kind::Dark);
    setWindowIcon(themedIcon("shaderpot"));
    setAcceptDrops(true);

    viewportPane_ = new ViewportPane(document, preview, workspace_.compiler);
    missingAsset_ = new Banner;
    static_cast<QVBoxLayout*>(viewportPane_->layout())->insertWidget(0, missingAsset_);
    setCentralWidget(viewportPane_);
    galleryModel_ = std::make_unique<GalleryModel>(workspace_.compiler);
    files_ = std::make_unique<FileActions>(*this, workspace_, *galleryModel_);
    exports_ = std::make_unique<ExportActions>(*this, workspace_, viewport());
    createDocks();
    createStatusBar();
    new Menus(*this);
    auto* recovered = new Banner;
    static_cast<QVBoxLayout*>(viewportPane_->layout())->insertWidget(0, recovered);
    new Recovery(*this, *recovered);

    connect(&document, &Document::stateChanged, this, &MainWindow::showTitle);
    connect(&preview, &Preview::assetsLoaded, this, &MainWindow::showMissingAsset);
    connect(&viewport(), &Viewport::filesDropped, this, &MainWindow::openDropped);
    // Thumbnails wait for the first picture, and then use whichever back end drew it.
    connect(&viewport(), &Viewport::frameDrawn, this,
            [this] { galleryModel_->drawThumbnailsWith(viewport().backend()); });
    showTitle();

    const QSettings settings;
    if (!restoreGeometry(settings.value("geometry").toByteArray()))
        resize(QSize(1600, 960).boundedTo(screen()->availableSize() - QSize(8, 32)));
    arrangeDocks();
    restoreState(settings.value("docks").toByteArray());
    editorPane_->setZoom(settings.value("editorZoom").toInt());
    editorPane_->setFocus();
    viewport().start(backend.value_or(savedBackend()));
}

MainWindow::~MainWindow()
{
    // The widgets use the members, which would otherwise go first.
    workspace_.document.disconnect();
    workspace_.preview.disconnect();
    delete findChild<Menus*>();
    delete findChild<Recovery*>();
    delete workshop_;
    delete viewportPane_;
    for (const auto& [name, dock] : docks_)
        delete dock;
}

Viewport& MainWindow::viewport() const
{
    return viewportPane_->viewport();
}

Workshop& MainWindow::workshop()
{
    if (!workshop_) {
        workshop_ = new Workshop(workspace_.document, workspace_.preview, this);
        connect(workshop_, &Workshop::activeChanged, findChild<Menus*>(),
                [menus = findChild<Menus*>()](bool isActive) { menus->setReachesAllWindows(!isActive); });
    }
    return *workshop_;
}

QDockWidget* MainWindow::addDock(const char* name, const QString& title, QWidget* contents)
{
    auto* dock = new QDockWidget(title, this);
    dock->setObjectName(name);
    dock->setWidget(contents);
    return docks_[name] = dock;
}

void MainWindow::createDocks()
{
    Document& document = workspace_.document;
    editorPane_ = new EditorPane(document, workspace_.preview);
    problems_ = new ProblemsPanel(document, workspace_.preview);
    gallery_ = new GalleryPanel(*galleryModel_, document);
    addDock("editor", tr("Code"), editorPane_);
    addDock("problems", tr("Problems"), problems_);
    addDock("explanation", tr("How It Works"), new ExplanationPanel(document));
    addDock("glsl", tr("Generated GLSL"), new GlslView(workspace_.preview));
    addDock("inspector", tr("Properties"), new Inspector(document, workspace_.preview));
    addDock("scene", tr("Scene"), new ScenePanel(document));
    addDock("gallery", tr("Gallery"), gallery_);
    setDockNestingEnabled(true);
    setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);

    connect(editorPane_, &EditorPane::closeRequested, this,
            [this](TextBuffer* include) { files_->closeInclude(*include); });
    connect(problems_, &ProblemsPanel::placeChosen, this, &MainWindow::showPlace);
    connect(editorPane_, &EditorPane::placeChosen, this, &MainWindow::showPlace);
    connect(&viewport(), &Viewport::frameDrawn, editorPane_,
            [this](const FrameReport& report) { editorPane_->showValues(report.probe); });
    code_ = std::make_unique<CodeActions>(workspace_, *editorPane_);
    connect(code_.get(), &CodeActions::noted, this,
            [this](const QString& message) { statusBar()->showMessage(message, messageMilliseconds); });
    connect(gallery_, &GalleryPanel::presetChosen, files_.get(), &FileActions::open);
    followProblems();
}

void MainWindow::arrangeDocks()
{
    const std::pair<const char*, Qt::DockWidgetArea> places[] = {
        {"editor", Qt::LeftDockWidgetArea},   {"explanation", Qt::LeftDockWidgetArea},
        {"problems", Qt::LeftDockWidgetArea}, {"inspector", Qt::RightDockWidgetArea},
        {"scene", Qt::RightDockWidgetArea},   {"gallery", Qt::BottomDockWidgetArea}};
    for (const auto& [name, area] : places) {
        docks_[name]->setFloating(false);
        addDockWidget(area, docks_[name]);
        docks_[name]->show();
    }
    for (const auto& [front, back] :
         {std::pair("explanation", "problems"), std::pair("inspector", "scene")}) {
        tabifyDockWidget(docks_[front], docks_[back]);
        docks_[front]->raise();
    }
    tabifyDockWidget(docks_["problems"], docks_["glsl"]);
    docks_["glsl"]->setFloating(false);
    docks_["glsl"]->hide();
    docks_["explanation"]->raise();
    resizeDocks({docks_["editor"], docks_["inspector"]}, {width() * 39 / 100, 300}, Qt::Horizontal);
    resizeDocks({docks_["editor"], docks_["explanation"]}, {height() * 62 / 100, height() * 28 / 100},
                Qt::Vertical);
    resizeDocks({docks_["gallery"]}, {1}, Qt::Vertical); // As low as one row of cards allows.
}

/// Problems that outlast a pause in the typing come to the front, and make way again once they are gone.
void MainWindow::followProblems()
{
    auto* pause = new QTimer(problems_);
    pause->setSingleShot(true);
    pause->setInterval(800);
    connect(problems_, &ProblemsPanel::countChanged, pause, [this, pause](int count) {
        docks_["problems"]->setWindowTitle(count == 0 ? tr("Problems") : tr("Problems (%1)").arg(count));
        pause->start();
    });
    connect(pause, &QTimer::timeout, problems_, [this, wasRaised = false]() mutable {
        const bool hasProblems = problems_->topLevelItemCount() > 0;
        QDockWidget* explanation = docks_["explanation"];
        if (std::exchange(wasRaised, hasProblems) != hasProblems &&
            tabifiedDockWidgets(docks_["problems"]).contains(explanation))
            (hasProblems ? docks_["problems"] : explanation)->raise();
    });
}

void MainWindow::createStatusBar()
{
    const auto addLabel = [this](const char* name, const QString& tip) {
        auto* label = new QLabel;
        label->setObjectName(name);
        label->setTextFormat(Qt::PlainText);
        label->setToolTip(tip);
        label->setForegroundRole(QPalette::PlaceholderText);
        label->setContentsMargins(8, 0, 8, 0);
        statusBar()->addPermanentWidget(label);
        return label;
    };
    statusBar()->addPermanentWidget(new LoadingIndicator(workspace_.preview));
    QLabel* caret = addLabel("caret", {});
    QLabel* compileTime =
        addLabel("compileTime", tr("From the text to shaders that are ready for the driver"));
    QLabel* frameTime =
        addLabel("frameTime", tr("The last frame. After an edit, it includes the driver's own compiling"));
    QLabel* device = addLabel("device", {});
    statusBar()->setSizeGripEnabled(false);

    connect(editorPane_, &EditorPane::currentChanged, caret, [this, caret] {
        const CodeEditor& editor = editorPane_->current();
        caret->setText(tr("Line %1, column %2    %3")
                           .arg(editor.caret().line)
                           .arg(editor.caret().column)
                           .arg(editor.buffer().encoding().name));
    });
    connect(&workspace_.preview, &Preview::compiled, compileTime, [this, compileTime] {
        compileTime->setText(
            tr("Compile %1 ms").arg(workspace_.preview.compilation().milliseconds, 0, 'f', 1));
    });
    frameTime->setMinimumWidth(fontMetrics().horizontalAdvance(tr("Frame %1 ms").arg("000.0")) + 16);
    connect(&viewport(), &Viewport::frameDrawn, frameTime, [frameTime](const FrameReport& report) {
        frameTime->setText(tr("Frame %1 ms").arg(report.milliseconds, 0, 'f', 1));
    });
    connect(&viewport(), &Viewport::started, device, [this, device](const QString& name) {
        device->setText(backendTitle(viewport().backend()));
        device->setToolTip(name);
    });
    const auto showSaved = [this](const QString& path) {
        statusBar()->showMessage(tr("Saved %1").arg(QDir::toNativeSeparators(path)), messageMilliseconds);
    };
    connect(files_.get(), &FileActions::saved, this, showSaved);
    connect(exports_.get(), &ExportActions::saved, this, showSaved);
    const auto showNotes = [this](const std::vector<Error>& notes) {
        if (!notes.empty())
            statusBar()->showMessage(describeNotes(notes).replace('\n', ' '), 3 * messageMilliseconds);
    };
    connect(exports_.get(), &ExportActions::noted, this, showNotes);
    connect(&workspace_.preview, &Preview::assetsLoaded, this,
            [this, showNotes] { showNotes(workspace_.preview.loaded().notes); });
    connect(&viewport(), &Viewport::backendFailed, this,
            [this](const QString& message) { statusBar()->showMessage(message); });
    connect(&workspace_.document, &Document::failed, this,
            [this](const Error& error) { statusBar()->showMessage(error.text()); });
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
    const auto relink = [this] {
        const AssetError error = workspace_.preview.loaded().errors.at(0);
        const QString path = askForAsset(this, error.kind, error.asset);
        if (path.isEmpty())
            return;
        workspace_.document.changeLook(tr("Relink"), [&](Look& look) {
            forEachAsset(look, [&](QString& name) { name = name == error.asset ? path : name; });
        });
        workspace_.document.endGesture();
    };
    missingAsset_->present(
        tr("%1 cannot be loaded, so a placeholder is shown.").arg(QFileInfo(errors[0].asset).fileName()),
        {{tr("Relink…"), relink}});
}

void MainWindow::showPlace(const QString& file, std::optional<LineColumn> place)
{
    Document& document = workspace_.document;
    const Result<TextBuffer*> buffer =
        file == document.shader().sourceName() ? &document.shader() : document.openBuffer(file);
    if (!succeeded(this, tr("This cannot be opened."), buffer.map([](TextBuffer*) {})))
        return;
    docks_["editor"]->show();
    docks_["editor"]->raise();
    CodeEditor& editor = editorPane_->show(**buffer);
    editor.goTo(place.value_or(editor.caret()));
}

/// A texture if the shader takes one and the image is not plainly a sky; otherwise the environment.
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
                                       [&](Look& look) { look.material[texture->name] = path; });
    else if (isContainer || isBrightSky || layout == Layout::Equirect)
        workspace_.document.changeLook(tr("Change the Environment"),
                                       [&](Look& look) { look.scene.environment = path; });
    else // It may be any photograph, so the user should see what a sky of it would be.
        workshop().present({path});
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
            document.changeLook(tr("Import a Mesh"), [&](Look& look) { look.scene.mesh = path; });
        } else if (isFolder ? !QFileInfo::exists(path + '/' + presetFileName)
                            : hasImageExtension(path) && isOneOfFaces(path)) {
            const Result<SkySource> sky = findSky({path});
            if (sky && sky->isNamed && skyFiles(path))
                document.changeLook(tr("Change the Environment"), [&](Look& look) {
                    look.scene.environment = isFolder ? path : wholeSkyPath(path);
                });
            else
                workshop().present({path});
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
    // Queued, so that a question does not hold up the program that the files came from.
    QMetaObject::invokeMethod(
        this, [this, paths = acceptFiles(*event)] { openDropped(paths); }, Qt::QueuedConnection);
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    event->setAccepted(files_->prepareToQuit());
    QSettings settings;
    settings.setValue("geometry", saveGeometry());
    settings.setValue("docks", saveState());
    settings.setValue("editorZoom", editorPane_->zoom());
}

} // namespace shaderpot
