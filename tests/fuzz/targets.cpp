#include "tests/fuzz/targets.h"

#include "core/assets/image/image_file.h"
#include "core/assets/mesh/gltf_file.h"
#include "core/assets/mesh/import_reply.h"
#include "core/assets/mesh/model.h"
#include "core/effect/effect_compiler.h"
#include "core/formats/preset/preset_json.h"
#include "core/formats/unity/material_file.h"
#include "core/formats/unity/texture_import.h"

#include <QBuffer>
#include <QJsonDocument>
#include <QTemporaryDir>

namespace shaderpot::test {

namespace {

struct Shared {
    EffectCompiler compiler;
    QTemporaryDir folder;
};

QString compile(const Shared& shared, const QByteArray& text, const QString& name = "fuzz.shader")
{
    // The compiler is only ever handed UTF-8.
    const Compilation compilation = shared.compiler.compile({.path = shared.folder.filePath(name),
                                                             .text = QString::fromUtf8(text).toStdString(),
                                                             .boundary = shared.folder.path()});
    bool hasError = false;
    for (const Diagnostic& each : compilation.diagnostics) {
        if (each.message.text().starts_with("internal error") || each.line < 1 || each.column < 1)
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

/// Returns the file's path.
QString store(const Shared& shared, const QString& name, const QByteArray& bytes)
{
    QFile file(shared.folder.filePath(name));
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size())
        qFatal("cannot write %s", qPrintable(file.fileName()));
    return file.fileName();
}

QString readImage(const Shared& shared, const QByteArray& start, const QByteArray& bytes)
{
    if (!bytes.startsWith(start))
        return {};
    const QString path = store(shared, "image", bytes);
    Task task;
    const Result<ImageFile> image = readImageFile(path, task);
    if (!image)
        return image.error().file == path ? QString() : "an error without the file's name";
    const auto isWhole = [](const Mipmaps& levels) {
        return !levels.empty() && std::ranges::none_of(levels, &QImage::isNull);
    };
    return !image->layers.empty() && std::ranges::all_of(image->layers, isWhole) ? QString()
                                                                                 : "an empty image";
}

Result<ImportedMesh> readReply(QByteArray bytes)
{
    QBuffer input(&bytes);
    input.open(QIODevice::ReadOnly);
    return readImportReply(input, "/mesh");
}

QString checkReply(const QByteArray& bytes)
{
    const Result<ImportedMesh> reply = readReply(bytes);
    if (!reply)
        return reply.error().message.isEmpty() ? "an error without a message" : QString();
    const Mesh& mesh = reply->mesh;
    return std::ranges::max(mesh.indices) < mesh.vertices.size() && std::isfinite(mesh.bounds.radius)
               ? QString()
               : "a mesh that is not safe to draw";
}

/// Whatever our own readers accept must pass the check that the parent process makes.
QString readMesh(const QString& name, const QByteArray& bytes)
{
    MeshSource source("/mesh/" + name, bytes, 1 << 20);
    const Result<ImportedMesh> imported = importMesh(source, MeshAxes::Unity);
    if (!imported)
        return imported.error().message.isEmpty() ? "an error without a message" : QString();
    QBuffer output;
    output.open(QIODevice::WriteOnly);
    writeImportReply(output, imported);
    return readReply(output.data()) ? QString() : "a mesh that the parent would refuse";
}

/// Version 1 goes to Assimp, and compressed arrays to Draco, whose faults the child process is there for.
QString readOwnGltf(const QByteArray& bytes)
{
    try {
        MeshSource source("/mesh/a.gltf", bytes, 1 << 20);
        if (bytes.contains("KHR_draco") || gltf::File(source).isVersion1())
            return {};
    } catch (const MeshRefusal&) {
        return {};
    }
    return readMesh("a.gltf", bytes);
}

QString readMaterial(const Shared& shared, const QByteArray& text)
{
    const QString path = store(shared, "a.mat", text);
    const Result<unity::MaterialFile> material = unity::readMaterialFile(path);
    return material || material.error().file.startsWith(path) ? QString()
                                                              : "an error without the file's name";
}

QString readMeta(const Shared& shared, const QByteArray& text)
{
    unity::readTextureImport(store(shared, "a.png.meta", text).chopped(qsizetype(strlen(".meta"))));
    return {};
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
            {"shadertoy", [=](const QByteArray& input) { return compile(*shared, input, "fuzz.glsl"); }},
            {"preset", readPreset},
            {"fbx", [](const QByteArray& input) { return readMesh("a.fbx", input); }},
            {"gltf", readOwnGltf},
            {"mesh_reply", checkReply},
            {"mat", [=](const QByteArray& input) { return readMaterial(*shared, input); }},
            {"meta", [=](const QByteArray& input) { return readMeta(*shared, input); }},
            {"dds", [=](const QByteArray& input) { return readImage(*shared, "DDS ", input); }},
            {"ktx", [=](const QByteArray& input) { return readImage(*shared, "\xABKTX ", input); }}};
}

} // namespace shaderpot::test
