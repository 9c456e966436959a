#include "tests/fuzz/targets.h"

#include "core/effect/effect_compiler.h"
#include "core/image/image_file.h"
#include "core/preset/preset_json.h"
#include "core/shadertoy/source.h"

#include <QJsonDocument>
#include <QTemporaryDir>

namespace shaderpot::test {

namespace {

struct Shared {
    EffectCompiler compiler;
    QTemporaryDir folder;
};

QString compile(const Shared& shared, const QByteArray& text)
{
    // The compiler is only ever handed UTF-8.
    const Compilation compilation = shared.compiler.compile({.path = shared.folder.filePath("fuzz.shader"),
                                                             .text = QString::fromUtf8(text).toStdString(),
                                                             .boundary = shared.folder.path()});
    bool hasError = false;
    for (const Diagnostic& each : compilation.diagnostics) {
        if (each.message.starts_with("internal error") || each.line < 1 || each.column < 1)
            return QString::fromStdString(toString(each));
        hasError |= each.severity == Severity::Error;
    }
    return hasError == (compilation.effect == nullptr) ? QString()
                                                       : "there must be either an effect or an error";
}

QString readPreset(const QByteArray& text)
{
    const auto read = [](const QJsonObject& json) {
        return presetFromJson(json, "preset.json", [](const QString& path) { return path; });
    };
    const Result<Preset> first = read(QJsonDocument::fromJson(text).object());
    if (!first)
        return first.error().message.isEmpty() ? "an error without a message" : QString();
    const Result<Preset> second = read(presetToJson(*first));
    return !second                       ? second.error().text()
           : second->look == first->look ? QString()
                                         : "saving changed the look";
}

QString readImage(const Shared& shared, const QByteArray& start, const QByteArray& bytes)
{
    QFile file(shared.folder.filePath("image"));
    if (!bytes.startsWith(start) || !file.open(QIODevice::WriteOnly))
        return {};
    file.write(bytes);
    file.close();
    Task task;
    const Result<ImageFile> image = readImageFile(file.fileName(), task);
    if (!image)
        return image.error().file == file.fileName() ? QString() : "an error without the file's name";
    const auto isWhole = [](const Mipmaps& levels) {
        return !levels.empty() && std::ranges::none_of(levels, &QImage::isNull);
    };
    return !image->layers.empty() && std::ranges::all_of(image->layers, isWhole) ? QString()
                                                                                 : "an empty image";
}

} // namespace

std::map<QString, FuzzTarget> fuzzTargets()
{
    const auto shared = std::make_shared<Shared>();
    return {{"shaderlab", [=](const QByteArray& input) { return compile(*shared, input); }},
            {"cg",
             [=](const QByteArray& input) {
                 return compile(*shared, "Shader \"F\" { SubShader { Pass { CGPROGRAM\n#pragma vertex vert\n"
                                         "#pragma fragment frag\n" +
                                             input + "\nENDCG } } }");
             }},
            {"shadertoy",
             [=](const QByteArray& input) { // What follows this step is glslang's.
                 DiagnosticSink sink;
                 shadertoy::prepareSource({"fuzz.glsl", QString::fromUtf8(input).toStdString()},
                                          shared->compiler.builtIns(), sink);
                 return QString();
             }},
            {"preset", readPreset},
            {"dds", [=](const QByteArray& input) { return readImage(*shared, "DDS ", input); }},
            {"ktx", [=](const QByteArray& input) { return readImage(*shared, "\xABKTX ", input); }}};
}

} // namespace shaderpot::test
