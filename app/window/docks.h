#pragma once

#include <QTimer>
#include <map>

class QDockWidget;
class QMainWindow;

namespace shaderpot {

class EditorPane;
class GalleryModel;
class GalleryPanel;
class ProblemsPanel;
struct Workspace;

/// The panels around the viewport, each in a dock. A dock's name is its key in the stored layout, so it must
/// not change.
class Docks : public QObject {
    Q_OBJECT
public:
    Docks(QMainWindow& window, Workspace& workspace, GalleryModel& galleryModel);
    /// Deletes the panels, which must not outlive the workspace.
    ~Docks() override;

    EditorPane& editorPane() const { return *editorPane_; }
    ProblemsPanel& problems() const { return *problems_; }
    GalleryPanel& gallery() const { return *gallery_; }
    const std::map<QString, QDockWidget*>& byName() const { return docks_; }

    /// Shows the dock, brings it to the front and gives it the focus.
    void enter(const QString& name);
    /// Puts every dock where it is at the first start.
    void resetLayout();

private:
    void add(const QString& name, const QString& title, QWidget* panel);
    void showProblemCount(int count);
    void raiseProblemsOrExplanation();

    QMainWindow& window_;
    EditorPane* editorPane_;
    ProblemsPanel* problems_;
    GalleryPanel* gallery_;
    std::map<QString, QDockWidget*> docks_;
    /// Runs out once the number of problems has stopped changing, which is when typing pauses.
    QTimer problemsSteady_;
    bool hadProblems_ = false;
};

} // namespace shaderpot
