#pragma once

#include "app/export/picture_export.h"

#include <QObject>

namespace shaderpot {

class Viewport;
struct Workspace;

/// Exports pictures, videos, cubemaps, .shaderpot files and folders for Unity. The work runs on another
/// thread, behind a progress dialog.
class ExportActions : public QObject {
    Q_OBJECT
public:
    ExportActions(QWidget& window, Workspace& workspace, Viewport& viewport)
        : window_(window), workspace_(workspace), viewport_(viewport)
    {
    }

    void exportPictures(PictureExport::Motion motion);
    void share();
    void capture();
    void exportToUnity();

Q_SIGNALS:
    void saved(const QString& path);
    void noted(const std::vector<shaderpot::Error>& notes);

private:
    using Job = std::function<Result<>(ImageRenderer&, Task&)>;
    /// Runs the job that writes `path`. Returns false if it failed or was cancelled.
    bool run(const QString& path, const Job& job);
    QString suggestion(const QString& ending) const;

    QWidget& window_;
    Workspace& workspace_;
    Viewport& viewport_;
    QString lastFolder_;
};

} // namespace shaderpot
