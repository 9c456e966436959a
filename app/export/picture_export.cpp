#include "app/export/picture_export.h"

#include "core/assets/image/image_file.h"
#include "core/base/file_io.h"
#include "core/base/platform.h"
#include "core/gpu/image_renderer.h"
#include "core/scene/frame.h"

#include <QFileInfo>
#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <glm/trigonometric.hpp>

namespace shaderpot {

namespace {

using Consumer = std::function<Result<>(int index, const QImage& picture)>;
using Producer = std::function<Result<>(const Consumer&)>;

Frame frameAt(Frame frame, const PictureExport& settings, int index)
{
    frame.output.size = settings.size;
    frame.content.time += float(index) / float(settings.framesPerSecond);
    if (settings.motion == PictureExport::Motion::Turntable && index > 0)
        frame.content.settings.camera =
            orbited(frame.content.settings.camera, glm::radians(360.f * index / settings.frames), 0);
    return frame;
}

Result<> writeNumbered(const PictureExport& settings, const Producer& produce, Task& task)
{
    const int digits = std::max(4, int(QString::number(settings.frames - 1).size()));
    return saveNewFolder(settings.path, [&](const QString& folder) {
        task.addScratchFolder(folder);
        const auto saveFrame = [&](int index, const QImage& picture) {
            return saveImage(picture, folder + QString("/frame-%1.png").arg(index, digits, 10, QChar('0')));
        };
        return produce(saveFrame).and_then([&] { return task.beginCommit(settings.path); });
    });
}

Result<> writeVideo(const PictureExport& settings, const Producer& produce, Task& task)
{
    // The user's name never reaches ffmpeg, which reads protocols and options into names.
    const QTemporaryDir scratch;
    task.addScratchFolder(scratch.path());
    const QString draft = "video." + QFileInfo(settings.path).suffix().toLower();
    QProcess ffmpeg;
    platform::endWithThisProcess(ffmpeg);
    ffmpeg.setWorkingDirectory(scratch.path());
    ffmpeg.start("ffmpeg", {"-loglevel",
                            "error",
                            "-f",
                            "rawvideo",
                            "-pixel_format",
                            "rgba",
                            "-video_size",
                            QString("%1x%2").arg(settings.size.width()).arg(settings.size.height()),
                            "-framerate",
                            QString::number(settings.framesPerSecond),
                            "-i",
                            "-",
                            "-vf",
                            "pad=ceil(iw/2)*2:ceil(ih/2)*2,scale=out_color_matrix=bt709",
                            "-colorspace",
                            "bt709",
                            "-pix_fmt",
                            "yuv420p",
                            "-crf",
                            "18",
                            draft});
    const auto failure = [&] {
        const QString said = QString(ffmpeg.readAllStandardError()).simplified();
        return failIn(settings.path, QObject::tr("ffmpeg failed (%1); export numbered PNGs instead")
                                         .arg(said.isEmpty() ? ffmpeg.errorString() : said));
    };
    if (!scratch.isValid() || !ffmpeg.waitForStarted())
        return failure();
    Result<> fed = produce([&](int, const QImage& picture) -> Result<> {
        const QImage pixels = picture.convertToFormat(QImage::Format_RGBA8888);
        ffmpeg.write(reinterpret_cast<const char*>(pixels.constBits()), pixels.sizeInBytes());
        while (ffmpeg.bytesToWrite() > 0 && ffmpeg.waitForBytesWritten(-1)) {
        }
        return ffmpeg.state() == QProcess::Running ? Result<>() : failure();
    });
    if (!fed)
        ffmpeg.kill();
    ffmpeg.closeWriteChannel();
    ffmpeg.waitForFinished(-1);
    if (!fed)
        return fed;
    if (ffmpeg.exitStatus() != QProcess::NormalExit || ffmpeg.exitCode() != 0)
        return failure();
    return readFile(scratch.filePath(draft), qint64(4) << 30).and_then([&](const QByteArray& video) {
        return task.beginCommit(settings.path).and_then([&] { return saveFile(settings.path, video); });
    });
}

} // namespace

bool isVideoPath(const QString& path)
{
    return QStringList{"mp4", "webm", "mkv", "mov"}.contains(QFileInfo(path).suffix().toLower());
}

bool canExportVideo()
{
    return !QStandardPaths::findExecutable("ffmpeg").isEmpty();
}

Result<> checkExport(const PictureExport& settings)
{
    if (settings.motion == PictureExport::Motion::Still)
        return checkImageExtension(settings.path);
    if (hasImageExtension(settings.path))
        return failIn(settings.path,
                      QObject::tr("several frames need a folder, or a video's name such as out.mp4"));
    if (isVideoPath(settings.path) && !canExportVideo())
        return failIn(settings.path,
                      QObject::tr("a video needs ffmpeg; install it, or name a folder for numbered PNGs"));
    return {};
}

Result<> exportPictures(ImageRenderer& renderer, const Frame& first, const PictureExport& settings,
                        Task& task)
{
    if (Result<> checked = checkExport(settings); !checked)
        return checked;
    task.begin(QObject::tr("Drawing"), settings.frames);
    const Producer produce = [&](const Consumer& consume) -> Result<> {
        for (int index = 0; index < settings.frames; ++index) {
            const Result<QImage> picture = renderer.draw(frameAt(first, settings, index));
            task.advance();
            if (task.isCancelled())
                return task.goOn();
            if (Result<> done = picture.and_then([&](const QImage& image) { return consume(index, image); });
                !done)
                return done;
        }
        return {};
    };
    if (settings.motion == PictureExport::Motion::Still)
        return produce([&](int, const QImage& picture) { return saveImage(picture, settings.path, task); });
    return isVideoPath(settings.path) ? writeVideo(settings, produce, task)
                                      : writeNumbered(settings, produce, task);
}

} // namespace shaderpot
