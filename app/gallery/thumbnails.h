#pragma once

#include "core/formats/preset/preset.h"
#include "core/gpu/image_renderer.h"
#include "core/scene/asset_loader.h"

#include <QDeadlineTimer>
#include <QMutex>
#include <QThreadPool>
#include <QWaitCondition>

namespace shaderpot {

/// Draws presets' thumbnails on a thread and a device of its own, and keeps them in the cache folder.
class Thumbnails : public QObject {
    Q_OBJECT
public:
    Thumbnails(Backend backend, const EffectCompiler& compiler);
    ~Thumbnails() override;

    /// The newest request goes first: it is what the user has scrolled to.
    void request(const Preset& preset);
    /// No drawing begins for this long.
    void giveWay(std::chrono::milliseconds duration);
    /// Whether a drawing is due, and is being held back by giveWay().
    bool isGivingWay() const { return isGivingWay_; }

Q_SIGNALS:
    /// `image` is null if the preset cannot be drawn.
    void ready(const QString& source, const QImage& image, bool wasCached);

private:
    // On the thread
    void deliver(const Preset& preset);
    /// False if there will be no turn.
    bool awaitTurn();
    QImage draw(const Preset& preset);
    void release();

    const EffectCompiler& compiler_;
    ImageRenderer renderer_;
    static constexpr int largestFace = 512;
    AssetLoader loader_{largestFace};
    std::atomic<int> waiting_ = 0;

    QMutex turnMutex_;
    QWaitCondition turnChanged_;
    QDeadlineTimer nextTurn_;
    bool isEnding_ = false;
    std::atomic<bool> isGivingWay_ = false;

    QThreadPool pool_;
};

} // namespace shaderpot
