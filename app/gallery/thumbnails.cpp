#include "app/gallery/thumbnails.h"

#include "core/assets/image/image_file.h"
#include "core/base/file_io.h"
#include "core/base/latest_job_worker.h"
#include "core/base/platform.h"
#include "core/effect/effect_compiler.h"

#include <QCoreApplication>
#include <QCryptographicHash>
#include <QDateTime>
#include <QDirIterator>

namespace shaderpot {

namespace {

QString hashOf(const QByteArray& bytes)
{
    return QCryptographicHash::hash(bytes, QCryptographicHash::Sha1).toHex();
}

/// Changes with any of the preset's files, and with the program.
QString stampOf(const Preset& preset)
{
    QByteArray stamp = fileStamp(QCoreApplication::applicationFilePath()) + fileStamp(preset.folder);
    for (QDirIterator folders(preset.folder, QDir::Dirs | QDir::NoDotAndDotDot, QDirIterator::Subdirectories);
         folders.hasNext();)
        stamp += fileStamp(folders.next());
    return hashOf(stamp);
}

} // namespace

Thumbnails::Thumbnails(Backend backend, const EffectCompiler& compiler)
    : compiler_(compiler), renderer_(backend, compiler)
{
    pool_.setMaxThreadCount(1);
    pool_.setExpiryTimeout(-1);
    pool_.setStackSize(LatestJobWorker::stackBytes);
}

Thumbnails::~Thumbnails()
{
    pool_.clear();
    {
        const QMutexLocker lock(&turnMutex_);
        isEnding_ = true;
        turnChanged_.wakeAll();
    }
    pool_.start([this] { release(); });
    pool_.waitForDone();
}

void Thumbnails::request(const Preset& preset)
{
    ++waiting_;
    const auto job = [this, preset] {
        deliver(preset);
        if (--waiting_ == 0)
            release();
    };
    // Requests of one moment keep their order.
    pool_.start(job, int(QDateTime::currentMSecsSinceEpoch() / 250 % INT_MAX));
}

void Thumbnails::giveWay(std::chrono::milliseconds duration)
{
    const QMutexLocker lock(&turnMutex_);
    nextTurn_ = QDeadlineTimer(duration);
    turnChanged_.wakeAll();
}

bool Thumbnails::awaitTurn()
{
    const QMutexLocker lock(&turnMutex_);
    while (!isEnding_ && !nextTurn_.hasExpired()) {
        isGivingWay_ = true;
        turnChanged_.wait(&turnMutex_, nextTurn_);
    }
    isGivingWay_ = false;
    return !isEnding_;
}

void Thumbnails::release()
{
    renderer_.release();
    loader_ = AssetLoader(largestFace);
    platform::returnFreedMemory();
}

void Thumbnails::deliver(const Preset& preset)
{
    const QString folder = cacheFolder() + "/thumbnails";
    const QString file = folder + '/' + hashOf(preset.folder.toUtf8()) + ".png";
    const QString stamp = stampOf(preset);
    QImage image(file);
    const bool isCached = image.text("stamp") == stamp;
    // A cache that cannot be written only costs time.
    const auto remember = [&](QImage picture) {
        picture.setText("stamp", stamp);
        if (picture.isNull() || !QDir().mkpath(folder) || !saveImage(picture, file))
            QFile::remove(file);
    };
    if (!isCached) {
        if (!awaitTurn())
            return;
        // If this shader brings the driver down, the mark stays, and no later start tries it again.
        QImage mark(1, 1, QImage::Format_RGB32);
        mark.fill(Qt::black);
        if (preset.origin != Preset::Origin::BuiltIn)
            remember(mark);
        image = draw(preset);
        remember(image);
        platform::returnFreedMemory();
    }
    Q_EMIT ready(preset.source, image.size() == thumbnailSize ? image : QImage(), isCached);
}

QImage Thumbnails::draw(const Preset& preset)
{
    const auto& [scene, material] = preset.look;
    const std::shared_ptr<const Effect> effect =
        compiler_
            .compileFile(preset.shaderPath, scene.colorSpace == ColorSpace::Linear, preset.folder,
                         variantOf(scene, material))
            .effect;
    if (!effect)
        return {};
    // In linear space the sky becomes half floats, which at full size would set the program's peak memory.
    const bool isLinear = scene.colorSpace == ColorSpace::Linear;
    if (isLinear) {
        release();
        loader_ = AssetLoader(largestFace / 2);
    }
    const SceneAssets assets = loader_.load(AssetRequest::of(scene, material, effect.get())).assets;
    const Frame frame{.content = {effect, material, scene, assets, preset.time}, .output = {thumbnailSize}};
    QImage image = renderer_.draw(frame).value_or(QImage());
    if (isLinear)
        release();
    return image;
}

} // namespace shaderpot
