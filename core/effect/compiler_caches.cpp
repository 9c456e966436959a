#include "core/effect/compiler_caches.h"

#include "core/base/json_file.h"
#include "core/base/text_file.h"
#include "core/effect/driver_load.h"
#include "core/effect/shaderlab_effect.h"

#include <QDir>
#include <QJsonArray>
#include <QLoggingCategory>
#include <fmt/format.h>

namespace shaderpot {

namespace {

Q_LOGGING_CATEGORY(bakerLog, "shaderpot.baker", QtWarningMsg)

std::map<std::string, std::string> readBuiltInIncludes()
{
    std::map<std::string, std::string> files;
    for (const QFileInfo& file : QDir(":/include").entryInfoList({"*.cginc", "*.hlsl"}))
        files[file.fileName().toStdString()] = readTextFile(file.filePath()).value().text;
    return files;
}

/// aliases.json lists, by folder and then by our file, the names of Unity's that it serves for.
std::map<std::string, std::string> readAliases()
{
    std::map<std::string, std::string> aliases;
    const QJsonObject folders = readJsonFile(":/include/aliases.json").value();
    for (const QString& folder : folders.keys()) {
        const QJsonObject files = folders[folder].toObject();
        for (const QString& file : files.keys()) {
            for (const auto& name : files[file].toArray())
                aliases[(folder + name.toString()).toStdString()] = file.toStdString();
        }
    }
    return aliases;
}

/// Counting the conditions in the text is quicker than measuring their depth in the SPIR-V, and rules out
/// nearly every shader.
bool mayNestDeeply(const std::string& glsl)
{
    const QByteArray text = QByteArray::fromRawData(glsl.data(), qsizetype(glsl.size()));
    return text.count("if") + text.count('?') > softwareNesting;
}

} // namespace

CompilerCaches::CompilerCaches() : builtIns(readBuiltInIncludes(), readAliases()) {}

const lang::UnityNames& CompilerCaches::unityNames()
{
    std::call_once(unityNamesParsed_,
                   [this] { unityNames_.emplace(readTextFile(":/unity_names.txt").value().text); });
    return *unityNames_;
}

EffectStage CompilerCaches::bake(lang::StageCode code, lang::Stage stage, const Location& place,
                                 DiagnosticSink& sink)
{
    const auto baked = baker.bake(code.glsl, stage);
    if (!baked) {
        qCDebug(bakerLog).noquote() << baked.error().message << QString::fromStdString(code.glsl);
        sink.error(place, {"internal-error",
                           "internal error: Shaderpot could not translate this pass, though it found nothing "
                           "wrong with it; please report this with the shader"});
    }
    if (baked && mayNestDeeply(code.glsl) && DriverLoad::of(**baked).nesting > softwareNesting)
        sink.warning(place, {"branches-too-deep",
                             "branches are nested more than {} deep here; without a graphics card, the "
                             "picture may be wrong",
                             softwareNesting});
    return {std::move(code), baked.value_or(nullptr)};
}

const Effect& CompilerCaches::ownEffect(const QString& name)
{
    const std::scoped_lock lock(mutex_);
    std::shared_ptr<const Effect>& effect = ownEffects_[name];
    if (!effect) {
        const QString path = ":/shaders/" + name + ".shader";
        effect = compileShaderLab({path, readTextFile(path).value().text}, *this).effect;
    }
    return *effect;
}

} // namespace shaderpot
