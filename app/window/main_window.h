#pragma once

#include "app/document/workspace.h"
#include "app/window/start_cache.h"
#include "core/gpu/graphics_setup.h"

#include <QMainWindow>

namespace shaderpot {

class ActionRegistry;
class Banner;
class CodeActions;
class Docks;
class EditorPane;
class ExportActions;
class FileActions;
class GalleryModel;
class Manual;
class Recovery;
class ToolBar;
class Viewport;
class ViewportPane;
class Workshop;

/// Owns a workspace and the widgets that show it, and connects them to each other.
class MainWindow : public QMainWindow {
    Q_OBJECT
public:
    /// If no back end is given, the window uses the one that the user last chose.
    explicit MainWindow(Draft draft, std::optional<Backend> backend = {});
    ~MainWindow() override;

    Workspace& workspace() { return workspace_; }
    ActionRegistry& actionRegistry() const { return *actions_; }
    FileActions& files() const { return *files_; }
    ExportActions& exports() const { return *exports_; }
    CodeActions& code() const { return *code_; }

    Docks& docks() const { return *docks_; }
    ToolBar& toolBar() const { return *toolBar_; }
    EditorPane& editorPane() const;
    Viewport& viewport() const;
    // These two windows are created when they are first asked for.
    Workshop& workshop();
    Manual& manual();

    /// Opens the file in the editor, and moves the caret to `place` if there is one.
    void showPlace(const QString& file, std::optional<LineColumn> place);
    /// Replaces the scene's mesh or environment, as one undo step. An empty name changes nothing.
    void changeAsset(const QString& undoTitle, QString SceneSettings::*member, const QString& name);
    /// Uses each file as its kind suggests: as the document, a tab, the mesh, the sky or a texture.
    void openDropped(const QStringList& paths);

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void connectParts();
    void createActions();
    void restoreSettings();
    /// The settings that are stored when the window closes.
    QVariantMap layoutSettings() const;
    /// The workshop and the manual have keys of their own, which ours must not take while they are active.
    void setOtherWindowActive(bool isActive);
    void takeDrawnFrame();
    void showTitle();
    void showMissingAsset();
    void relinkMissingAsset();

    // In status_bar.cpp
    void createStatusLabels();
    void connectStatusMessages();
    // In drops.cpp
    void dropImage(const QString& path);
    void dropFaces(const QString& path);

    Workspace workspace_;
    StartCache startCache_{workspace_.compiler.baker()};
    std::unique_ptr<ActionRegistry> actions_;
    std::unique_ptr<GalleryModel> galleryModel_;
    std::unique_ptr<FileActions> files_;
    std::unique_ptr<ExportActions> exports_;
    std::unique_ptr<CodeActions> code_;
    std::unique_ptr<Docks> docks_;
    std::unique_ptr<Recovery> recovery_;
    ViewportPane* viewportPane_;
    Banner* missingAsset_;
    ToolBar* toolBar_ = nullptr;
    Workshop* workshop_ = nullptr;
    Manual* manual_ = nullptr;
    QVariantMap layoutAtStart_;
};

} // namespace shaderpot
