#pragma once

#include "app/panels/asset_picker.h"

#include <QToolBar>

namespace shaderpot {

class MainWindow;
struct SceneSettings;

/// The main window's most used actions, with pickers for the mesh and the environment.
class ToolBar : public QToolBar {
    Q_OBJECT
public:
    ToolBar(MainWindow& window, QMenu& templatesMenu);

    // Each drops down its picker's list.
    void listMeshes();
    void listEnvironments();

private:
    /// Adds a picker that shows and changes one asset of the scene. `title` is its tool tip and undo text.
    AssetPicker* addPicker(const QString& label, const QString& title, AssetKind kind,
                           QString SceneSettings::*member);

    MainWindow& window_;
    AssetPicker* meshPicker_;
    AssetPicker* environmentPicker_;
};

} // namespace shaderpot
