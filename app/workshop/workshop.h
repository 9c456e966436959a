#pragma once

#include "app/actions/action_registry.h"
#include "app/workshop/workshop_files.h"

#include <QMainWindow>

class QBoxLayout;
class QComboBox;
class QLabel;
class QSpinBox;

namespace shaderpot {

class CrossView;
class Document;
class LookAround;
class Preview;

/// The window in which a cubemap is put together, checked, and handed to the scene or to a file.
class Workshop : public QMainWindow {
    Q_OBJECT
public:
    Workshop(Document& document, Preview& preview, QWidget* parent);
    ~Workshop() override;

    /// Brings the window to the front and opens `paths`. Without paths, it opens the scene's environment,
    /// unless that is built in or the bench holds edited work.
    void present(const QStringList& paths = {});
    Workbench& bench() { return bench_; }
    ActionRegistry& actionRegistry() { return actions_; }

Q_SIGNALS:
    void activeChanged(bool isActive);

protected:
    void changeEvent(QEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    /// A place in the document that takes a cubemap: the environment, or a Cube Property.
    struct Use {
        QString title;
        std::string property; ///< Empty for the environment.
    };

    // In workshop_actions.cpp
    void registerFileActions();
    void registerEditActions();
    void registerFaceActions();
    void registerCubeActions();
    void createMenus();
    void listSceneSkies(QMenu& menu);
    void createToolBar();

    QWidget* makeSidePanel();
    QWidget* makeReadingRow();

    std::vector<Use> uses() const;
    void use(const Use& use);
    void showUses();
    void showState();
    void showSeams();

    Document& document_;
    Preview& preview_;
    Workbench bench_;
    WorkshopFiles files_{*this, bench_};
    ActionRegistry actions_{this, "workshop-"};
    CrossView* cross_;
    LookAround* lookAround_;
    QLabel* verdict_;
    QLabel* notes_;
    QWidget* readingRow_;
    QComboBox* layout_;
    QSpinBox* yaw_;
    QWidget* useButtons_;
};

} // namespace shaderpot
