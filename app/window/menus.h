#pragma once

#include <QKeySequence>
#include <QObject>
#include <functional>

class QAction;
class QMenu;

namespace shaderpot {

class AssetPicker;
class MainWindow;
struct SceneSettings;

/// The main window's menus and tool bar, with a source file for each.
class Menus : public QObject {
    Q_OBJECT
public:
    explicit Menus(MainWindow& window);

    /// Off while a window with keys of its own is active.
    void setReachesAllWindows(bool reaches);

private:
    using Keys = QList<QKeySequence>;

    /// `name` is the action's object name, and its icon's if there is one of that name.
    QAction* add(QMenu& menu, const char* name, const QString& text, const QString& hint, const Keys& keys,
                 const std::function<void()>& act);
    QAction* addSwitch(QMenu& menu, const char* name, const QString& text, const QString& hint,
                       const QKeySequence& key, bool isOn, const std::function<void(bool)>& set);
    /// The platform's keys, and the ones that everybody tries.
    static Keys keysFor(QKeySequence::StandardKey standard, const Keys& usual);
    /// An empty name changes nothing.
    void changeAsset(const QString& title, QString SceneSettings::*member, const QString& name);

    void addFileMenu();
    void addRecentMenu(QMenu& file);
    void addIncludesMenu(QMenu& file);
    void addEditMenu();
    void addUndoAndRedo(QMenu& edit);
    void addPresetMenu();
    void addCodeMenu();
    void addViewMenu();
    void addPictureEntries(QMenu& view);
    void addThemeMenu(QMenu& view);
    void addBackendMenu(QMenu& view);
    void addWindowMenu();
    void addHelpMenu();
    void addToolBar();

    MainWindow& window_;
    AssetPicker* meshPicker_ = nullptr;
    AssetPicker* environmentPicker_ = nullptr;
};

} // namespace shaderpot
