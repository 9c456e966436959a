#include "app/window/export_actions.h"

#include "app/document/workspace.h"
#include "app/viewport/viewport.h"
#include "app/window/dialogs.h"
#include "app/window/export_dialog.h"
#include "core/render/image_renderer.h"

#include <QDir>
#include <QEventLoop>
#include <QProgressDialog>
#include <QRegularExpression>

namespace shaderpot {

QString ExportActions::suggestion(const QString& ending) const
{
    static const QRegularExpression unfit(R"(\.shader$|[/\\:*?"<>|.])");
    return QDir(lastFolder_.isEmpty() ? QDir::homePath() : lastFolder_)
        .filePath(workspace_.document.title().remove(unfit) + ending);
}

void ExportActions::run(const QString& path, int steps, const Job& job)
{
    lastFolder_ = QFileInfo(path).path();
    QProgressDialog progress(tr("Exporting…"), tr("Cancel"), 0, steps > 1 ? steps : 0, &window_);
    progress.setWindowTitle(tr("Export"));
    progress.setAutoReset(false);
    progress.setWindowModality(Qt::WindowModal);
    progress.show();
    std::atomic<bool> isCancelled = false;
    connect(&progress, &QProgressDialog::canceled, this, [&] { isCancelled = true; });

    ImageRenderer renderer(viewport_.backend(), workspace_.compiler);
    Result<> result;
    QEventLoop waiting;
    const auto goOn = [&](int done) {
        QMetaObject::invokeMethod(&progress, [&progress, &isCancelled, done] {
            if (!isCancelled)
                progress.setValue(done);
        });
        return !isCancelled;
    };
    LatestJobWorker worker;
    worker.post(
        [&] {
            const Result<> done = job(renderer, goOn);
            renderer.release();
            return done;
        },
        [&](const Result<>& done) {
            result = done;
            waiting.quit();
        });
    waiting.exec();
    progress.hide();
    if (result)
        Q_EMIT saved(path);
    else if (!isCancelled)
        succeeded(&window_, tr("Nothing was exported."), result);
}

void ExportActions::exportPictures(PictureExport::Motion motion)
{
    std::optional<Frame> frame = viewport_.pictureFrame();
    if (!frame)
        return;
    ExportDialog dialog(motion, viewport_.pixelSize(), frame->time, &window_);
    if (dialog.exec() != QDialog::Accepted)
        return;
    PictureExport settings = dialog.settings();
    frame->time = dialog.startTime();
    if (settings.motion == PictureExport::Motion::Still)
        settings.path = askWhereToSave(&window_, tr("Save the Picture"), suggestion(".png"),
                                       tr("Images (*.png *.jpg *.webp *.tif *.bmp)"));
    else if (dialog.wantsVideo())
        settings.path = askWhereToSave(&window_, tr("Save the Video"), suggestion(".mp4"),
                                       tr("Videos (*.mp4 *.webm *.mkv *.mov)"));
    else
        settings.path =
            askWhereToSave(&window_, tr("Name a New Folder for the Frames"), suggestion(tr(" frames")), {});
    if (settings.path.isEmpty())
        return;
    run(settings.path, settings.frames, [&](ImageRenderer& renderer, const auto& goOn) {
        return shaderpot::exportPictures(renderer, *frame, settings, goOn);
    });
}

void ExportActions::share()
{
    const std::optional<Frame> frame = viewport_.pictureFrame();
    if (!frame)
        return;
    const std::vector<AssetError>& missing = workspace_.preview.loaded().errors;
    const Result<Bundle> bundle =
        missing.empty() ? workspace_.document.bundle(workspace_.presetTitle(), workspace_.pausedTime(),
                                                     workspace_.compiler)
                        : fail(missing.front());
    if (!bundle) {
        succeeded(&window_, tr("The preset cannot be shared as it is."), fail(bundle.error()));
        return;
    }
    const QString path = askWhereToSave(&window_, tr("Share as One File"), suggestion(".shaderpot"),
                                        tr("Shaderpot presets (*.shaderpot)"));
    if (path.isEmpty())
        return;
    run(path, 1, [&](ImageRenderer& renderer, const auto& goOn) -> Result<> {
        const QImage thumbnail = renderer.draw(*frame, thumbnailSize).value_or(QImage());
        return goOn(1) ? writeArchive(*bundle, thumbnail, path) : fail(QString());
    });
}

} // namespace shaderpot
