#pragma once

#include <QMenuBar>

namespace shaderpot {

class MainWindow;

/// Lays out the main window's actions in menus. The actions themselves are defined in register_actions.h.
class MenuBar : public QMenuBar {
    Q_OBJECT
public:
    explicit MenuBar(MainWindow& window);

    /// File > New Shader, which the tool bar shows too.
    QMenu& templatesMenu() const { return *templates_; }

private:
    void addFileMenu();
    void addEditMenu();
    void addCodeMenu();
    void addPresetMenu();
    void addViewMenu();
    void addWindowMenu();
    void append(QMenu* menu, const QStringList& ids);

    // These two lists are filled each time that they open.
    void listRecentFiles(QMenu& menu);
    void listIncludes(QMenu& menu);

    MainWindow& window_;
    QMenu* templates_ = nullptr;
};

} // namespace shaderpot
