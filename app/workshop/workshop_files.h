#pragma once

#include "app/workshop/workbench.h"
#include "core/assets/cubemap/sky_import.h"

namespace shaderpot {

/// Opens files into the workbench and writes its sky out, with the file and progress dialogs that this needs.
class WorkshopFiles : public QObject {
    Q_OBJECT
public:
    WorkshopFiles(QWidget& window, Workbench& bench) : window_(window), bench_(bench) {}

    void open(const QStringList& paths);
    void askAndOpen();
    void askAndOpenFolder();
    void askForFace(int face);
    /// Opens dropped files. A single square image fills the slot that it lands on, unless it is one of a new
    /// set of six faces.
    void drop(const QStringList& paths, std::optional<int> slot);
    /// Cuts the open image of a whole sky into faces again, with another layout or yaw.
    void reread(Layout layout, float yaw);

    void askAndExport();
    /// Stores the assembly if necessary, and returns a path by which a scene can refer to it. The path is
    /// empty if storing failed.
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
