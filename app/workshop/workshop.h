#pragma once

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

    /// Comes to the front. With no `paths` and nothing on the bench, it takes up an environment of the user's
    /// own.
    void present(const QStringList& paths = {});
    Workbench& bench() { return bench_; }

Q_SIGNALS:
    void activeChanged(bool isActive);

protected:
    void changeEvent(QEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    /// What an action needs in order to do anything.
    enum class Needs { Nothing, SelectedFace, AnyFace, AllFaces };
    /// The environment, or a Cube Property.
    struct Use {
        QString title;
        std::string property; ///< Empty for the environment.
    };

    QAction* add(QMenu& menu, const char* name, const QString& text, const QString& hint,
                 const QKeySequence& key, Needs needs, const std::function<void()>& act);
    void addFileMenu();
    void addEditMenus();
    void addToolBar();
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
    std::vector<std::pair<QAction*, Needs>> actions_;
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
