#pragma once

#include "app/export/picture_export.h"

#include <QObject>

namespace shaderpot {

class Viewport;
struct Workspace;

/// Pictures, videos and .shaderpot files. They are drawn on a thread of their own, behind a progress dialog.
class ExportActions : public QObject {
    Q_OBJECT
public:
    ExportActions(QWidget& window, Workspace& workspace, Viewport& viewport)
        : window_(window), workspace_(workspace), viewport_(viewport)
    {
    }

    void exportPictures(PictureExport::Motion motion);
    void share();

Q_SIGNALS:
    void saved(const QString& path);

private:
    using Job = std::function<Result<>(ImageRenderer&, const std::function<bool(int done)>& goOn)>;
    void run(const QString& path, int steps, const Job& job);
    QString suggestion(const QString& ending) const;

    QWidget& window_;
    Workspace& workspace_;
    Viewport& viewport_;
    QString lastFolder_;
};

} // namespace shaderpot
