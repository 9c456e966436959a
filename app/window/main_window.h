#pragma once

#include "app/document/workspace.h"
#include "app/window/start_cache.h"
#include "core/gpu/graphics_setup.h"

#include <QMainWindow>

namespace shaderpot {

class Banner;
class CodeActions;
class EditorPane;
class ExportActions;
class FileActions;
class GalleryModel;
class GalleryPanel;
class ProblemsPanel;
class Viewport;
class ViewportPane;
class Workshop;

class MainWindow : public QMainWindow {
    Q_OBJECT
public:
    /// Without a back end, the one that the user last chose.
    explicit MainWindow(Draft draft, std::optional<Backend> backend = {});
    ~MainWindow() override;

    Workspace& workspace() { return workspace_; }
    EditorPane& editorPane() const { return *editorPane_; }
    Viewport& viewport() const;
    FileActions& files() const { return *files_; }
    /// Made at its first use.
    Workshop& workshop();

    /// Each becomes what its kind suggests: the document, a tab, the mesh, the sky or a texture.
    void openDropped(const QStringList& paths);

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    friend class Menus;

    // docks.cpp
    QDockWidget* addDock(const char* name, const QString& title, QWidget* contents);
    void createDocks();
    void arrangeDocks();
    void followProblems();
    /// Brings it to the front, and gives it the keyboard.
    void enterDock(const char* name);
    // status_bar.cpp
    void createStatusBar();
    // drops.cpp
    void dropImage(const QString& path);

    /// The settings that are stored as the window closes.
    QVariantMap layoutSettings() const;
    void showTitle();
    void showMissingAsset();
    void showPlace(const QString& file, std::optional<LineColumn> place);

    Workspace workspace_;
    StartCache startCache_{workspace_.compiler.baker()};
    std::unique_ptr<GalleryModel> galleryModel_;
    std::unique_ptr<FileActions> files_;
    std::unique_ptr<ExportActions> exports_;
    std::unique_ptr<CodeActions> code_;
    EditorPane* editorPane_;
    ViewportPane* viewportPane_;
    Banner* missingAsset_;
    ProblemsPanel* problems_;
    GalleryPanel* gallery_;
    Workshop* workshop_ = nullptr;
    std::map<std::string, QDockWidget*> docks_;
    QVariantMap layoutAtStart_;
};

} // namespace shaderpot
