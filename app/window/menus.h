#pragma once

#include <QKeySequence>
#include <QObject>
#include <functional>

class QAction;
class QMenu;
class QToolBar;

namespace shaderpot {

class MainWindow;

/// The main window's menus and tool bar.
class Menus : public QObject {
    Q_OBJECT
public:
    explicit Menus(MainWindow& window);

    /// Off while a window with keys of its own is active.
    void setReachesAllWindows(bool reaches);

private:
    /// `name` is the action's object name, and its icon's if there is one of that name.
    QAction* add(QMenu& menu, const char* name, const QString& text, const QList<QKeySequence>& keys,
                 const std::function<void()>& act);
    QAction* addSwitch(QMenu& menu, const char* name, const QString& text, const QKeySequence& key, bool isOn,
                       const std::function<void(bool)>& set);

    void addFileMenu();
    void addRecentMenu(QMenu& file);
    void addIncludesMenu(QMenu& file);
    void addEditMenu();
    void addUndoAndRedo(QMenu& edit);
    void addPresetMenu();
    void addCodeMenu();

    void addViewMenu();
    void addWindowMenu();
    void addHelpMenu();
    void addToolBar();

    MainWindow& window_;
};

} // namespace shaderpot
