#pragma once

#include "app/workshop/workbench.h"
#include "core/assets/cubemap/sky_import.h"

namespace shaderpot {

/// Takes files to the workbench and away from it, with the questions and the waiting that this needs.
class WorkshopFiles : public QObject {
    Q_OBJECT
public:
    WorkshopFiles(QWidget& window, Workbench& bench) : window_(window), bench_(bench) {}

    void open(const QStringList& paths);
    void askAndOpen();
    void askAndOpenFolder();
    void askForFace(int face);
    /// One square image fills the slot that it lands on, unless it brings a new set of faces.
    void drop(const QStringList& paths, std::optional<int> slot);
    /// Cuts the open picture of a whole sky into faces again.
    void reread(Layout layout, float yaw);

    void askAndExport();
    /// A path that the scene can name. Empty if that failed.
    QString store();

Q_SIGNALS:
    void exported(const QString& message);

private:
    void import(const QStringList& paths, const ImportOptions& options);
    void openFace(int face, const QString& path);
    QString folder() const;

    QWidget& window_;
    Workbench& bench_;
};

} // namespace shaderpot
