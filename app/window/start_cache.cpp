#include "app/window/start_cache.h"

#include "core/base/file_io.h"
#include "core/effect/shader_baker.h"

#include <QDir>
#include <utility>

namespace shaderpot {

namespace {

constexpr qint64 maxCacheBytes = 4 << 20;

QString cacheFile()
{
    return cacheFolder() + "/baked-shaders";
}

} // namespace

StartCache::StartCache(ShaderBaker& baker) : baker_(baker)
{
    baker.restore(readFile(cacheFile(), maxCacheBytes).value_or(QByteArray()));
}

void StartCache::notePicture()
{
    if (std::exchange(hasSeenPicture_, true))
        return;
    const auto keep = [&baker = baker_, file = cacheFile()] {
        const QByteArray stored = baker.stored();
        ShaderBaker::warmUp();
        return QDir().mkpath(QFileInfo(file).path()) && saveFile(file, stored);
    };
    worker_.post(keep, [](bool) {}); // A cache that cannot be written only costs time.
}

} // namespace shaderpot
