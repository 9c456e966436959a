#include "core/preset/remembered_looks.h"

#include "core/base/file_io.h"
#include "core/base/json_file.h"
#include "core/preset/preset_json.h"

#include <QCryptographicHash>
#include <QDir>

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

} // namespace

Result<Look> recallLook(const QString& shaderPath)
{
    return recall(shaderPath).map([](const Preset& preset) { return preset.look; });
}

Result<> rememberLook(const QString& shaderPath, const Look& look)
{
    // What cannot be read may be a newer version's, so it is not written over.
    return recall(shaderPath).and_then([&](Preset preset) -> Result<> {
        if (std::exchange(preset.look, look) == look)
            return {};
        const QString file = fileFor(shaderPath);
        QDir().mkpath(QFileInfo(file).path());
        return saveFile(file, formatJson(presetToJson(preset)));
    });
}

} // namespace shaderpot
