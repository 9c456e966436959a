#include "core/formats/preset/remembered_looks.h"

#include "core/base/file_io.h"
#include "core/base/json_file.h"
#include "core/formats/preset/preset_json.h"
#include "core/formats/preset/preset_merge.h"

#include <QCryptographicHash>
#include <QDir>
#include <QLockFile>

namespace shaderpot {

namespace {

QString fileFor(const QString& shaderPath)
{
    const QByteArray hash =
        QCryptographicHash::hash(absolutePath(shaderPath).toUtf8(), QCryptographicHash::Sha1);
    return dataFolder() + "/looks/" + hash.toHex() + ".json";
}

Result<Preset> recall(const QString& shaderPath)
{
    const QString file = fileFor(shaderPath);
    if (!QFileInfo::exists(file))
        return Preset{.shaderPath = absolutePath(shaderPath)};
    return readJsonFile(file).and_then([&](const QJsonObject& json) {
        return presetFromJson(json, file, [](const QString& path) { return path; });
    });
}

Result<> update(const QString& shaderPath, const std::function<Look(const Preset& kept)>& change)
{
    constexpr int patienceMilliseconds = 2000;
    const QString file = fileFor(shaderPath);
    QDir().mkpath(QFileInfo(file).path());
    // Several windows often close, and so save, at the same moment. If the lock cannot be taken, saving
    // without it is the smaller risk.
    QLockFile lock(file + ".lock");
    lock.tryLock(patienceMilliseconds);
    // A file that cannot be read may come from a newer version, so it is not overwritten.
    return recall(shaderPath).and_then([&](Preset preset) -> Result<> {
        const Look look = change(preset);
        if (std::exchange(preset.look, look) == look)
            return {};
        return saveFile(file, formatJson(presetToJson(preset)));
    });
}

} // namespace

Result<Look> recallLook(const QString& shaderPath)
{
    return recall(shaderPath).map([](const Preset& preset) { return preset.look; });
}

Result<> rememberLook(const QString& shaderPath, const Look& look)
{
    return update(shaderPath, [&](const Preset&) { return look; });
}

Result<> rememberChanges(const QString& shaderPath, const Look& before, const Look& now)
{
    if (before == now)
        return {};
    return update(shaderPath, [&](const Preset& kept) {
        Preset base = kept;
        Preset ours = kept;
        base.look = before;
        ours.look = now;
        return mergePresets(base, ours, kept).preset.look;
    });
}

} // namespace shaderpot
