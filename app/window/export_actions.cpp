#include "app/window/export_actions.h"

#include "app/dialogs/messages.h"
#include "app/dialogs/progress.h"
#include "app/document/workspace.h"
#include "app/export/capture.h"
#include "app/panels/value_controls.h"
#include "app/viewport/viewport.h"
#include "app/window/export_dialog.h"
#include "app/workshop/sky_export_dialog.h"
#include "core/gpu/image_renderer.h"

#include "core/formats/unity/export.h"
#include <QDir>
#include <QRegularExpression>

namespace shaderpot {

namespace {

/// One line for each thing that Unity would refuse. A long list is cut short.
QStringList refusalsIn(const std::vector<Diagnostic>& diagnostics)
{
    constexpr qsizetype mostLines = 10;
    QStringList lines;
    for (const Diagnostic& each : diagnostics) {
        if (each.isRefusedByUnity)
            lines << QString("• %1:%2: %3")
                         .arg(QFileInfo(QString::fromStdString(each.file)).fileName(),
                              QString::number(each.line),
                              QString::fromStdString(each.message.text()).remove("Unity refuses this: "));
    }
    if (lines.size() > mostLines)
        return lines.first(mostLines) << ExportActions::tr("… and %1 more").arg(lines.size() - mostLines);
    return lines;
}

} // namespace

QString ExportActions::suggestion(const QString& ending) const
{
    static const QRegularExpression unfit(R"(\.(shader|glsl|frag)$|[/\\:*?"<>|.])");
    return QDir(lastFolder_.isEmpty() ? QDir::homePath() : lastFolder_)
        .filePath(workspace_.document.title().remove(unfit) + ending);
}

bool ExportActions::run(const QString& path, const Job& job)
{
    lastFolder_ = QFileInfo(path).path();
    ImageRenderer renderer(viewport_.backend(), workspace_.compiler);
    Task task;
    task.begin(tr("Exporting"), 1);
    const auto work = [&] {
        Result<> done = job(renderer, task);
        renderer.release();
        return done;
    };
    if (!runWithProgress(&window_, tr("Nothing was exported."), task, work))
        return false;
    Q_EMIT saved(path);
    Q_EMIT noted(task.notes());
    return true;
}

void ExportActions::capture()
{
    const std::optional<Frame> frame = viewport_.pictureFrame();
    if (!frame)
        return;
    Capture capture;
    SkyExportDialog dialog(tr("Capture a Cubemap"), capture.size,
                           isHdr(frame->content.assets.environment->format()), &window_);
    ValueControl* position = makeNumbersControl("XYZ");
    position->setObjectName("position");
    position->setToolTip(tr("The object is at 0, 0, 0, and is left out when you capture from there"));
    dialog.addFirstRow(tr("From the point"), position);
    const std::optional<SkyExport> settings = dialog.askForSettings(suggestion({}));
    if (!settings)
        return;
    capture = {glm::clamp(glm::vec3(position->value()), -maxCaptureDistance, maxCaptureDistance),
               dialog.faceSize(), *settings};
    Frame scene = *frame;
    scene.content.settings.toneMapping =
        std::exchange(capture.output.grading, {}).mapsTones ? ToneMapping::On : ToneMapping::Off;
    run(settings->path,
        [&](ImageRenderer& renderer, Task& task) { return captureCubemap(renderer, scene, capture, task); });
}

void ExportActions::exportPictures(PictureExport::Motion motion)
{
    std::optional<Frame> frame = viewport_.pictureFrame();
    if (!frame)
        return;
    ExportDialog dialog(motion, viewport_.pixelSize(), frame->content.time, &window_);
    if (dialog.exec() != QDialog::Accepted)
        return;
    PictureExport settings = dialog.settings();
    frame->content.time = dialog.startTime();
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
    run(settings.path, [&](ImageRenderer& renderer, Task& task) {
        return shaderpot::exportPictures(renderer, *frame, settings, task);
    });
}

void ExportActions::exportToUnity()
{
    const QString folder =
        askWhereToSave(&window_, tr("Name a New Folder for Unity's Assets"), suggestion({}), {});
    if (folder.isEmpty())
        return;
    QStringList refusals;
    const auto write = [&, shader = workspace_.preview.request(),
                        look = workspace_.document.look()](ImageRenderer&, Task& task) {
        refusals = refusalsIn(workspace_.compiler.compile(shader).diagnostics);
        return unity::exportFolder(shader, look, folder, workspace_.compiler, task);
    };
    if (run(folder, write) && !refusals.isEmpty())
        warn(&window_, tr("The folder was written, but Unity will refuse the shader as it is:"),
             refusals.join('\n') + "\n\n" +
                 tr("Problems lists these too, with a fix where there is one. Mend them, and export again."));
}

void ExportActions::share()
{
    std::optional<Frame> frame = viewport_.pictureFrame();
    if (!frame)
        return;
    frame->output.size = thumbnailSize;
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
    run(path, [&](ImageRenderer& renderer, Task& task) {
        for (const Error& warning : bundle->warnings)
            task.note(warning.text());
        const QImage thumbnail = renderer.draw(*frame).value_or(QImage());
        return task.goOn().and_then([&] { return writeArchive(*bundle, thumbnail, path); });
    });
}

} // namespace shaderpot
