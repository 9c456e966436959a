#include "core/unity/meta_file.h"

#include "core/base/file_io.h"
#include "core/effect/project_shaders.h"

#include <QDir>
#include <QFile>
#include <QRegularExpression>
#include <QUuid>

#include <fmt/format.h>

namespace shaderpot::unity {

namespace {

constexpr qint64 maxMetaBytes = 16 << 20;

QByteArray metaWith(const QByteArray& guid, const std::string& importer)
{
    return "fileFormatVersion: 2\nguid: " + guid + '\n' + QByteArray::fromStdString(importer) +
           "  userData: \n  assetBundleName: \n  assetBundleVariant: \n";
}

QByteArray guidIn(const QString& metaPath)
{
    static const QRegularExpression line("^guid: *([0-9a-fA-F]{32})", QRegularExpression::MultilineOption);
    QFile file(metaPath);
    return file.open(QIODevice::ReadOnly)
               ? line.match(QString::fromLatin1(file.read(256))).captured(1).toLatin1().toLower()
               : QByteArray();
}

} // namespace

TextureImport readTextureImport(const QString& assetPath)
{
    // By name alone, since the settings have moved from one section to another over the years.
    const QString text =
        QString::fromLatin1(readFile(assetPath + ".meta", maxMetaBytes).value_or(QByteArray()));
    const auto setting = [&](const QString& names, int fallback) {
        const QRegularExpressionMatch match =
            QRegularExpression(QString("^ +(?:%1): (\\d+)").arg(names), QRegularExpression::MultilineOption)
                .match(text);
        return match.hasMatch() ? match.captured(1).toInt() : fallback;
    };
    TextureImport import;
    import.isNormalMap = setting("textureType", 0) == 1;
    import.isMadeFromHeights = import.isNormalMap && setting("convertToNormalMap", 0) != 0;
    import.sampling = {Sampling::Wrap(std::min(setting("wrapU|wrapMode", 0), int(Sampling::Wrap::Mirror))),
                       setting("filterMode", 1) == 0,
                       import.isNormalMap || setting("sRGBTexture", 1) == 0 ||
                           setting("linearTexture", 0) != 0};
    import.slices = {setting("flipbookColumns", 1), setting("flipbookRows", 1)};
    return import;
}

AssetIndex::AssetIndex(const QString& file) : root_(assetsFolderOf(absolutePath(file)))
{
    if (root_.isEmpty()) {
        root_ = QFileInfo(absolutePath(file)).path();
        while (QFileInfo::exists(root_ + ".meta"))
            root_ = QFileInfo(root_).path();
        unread_ = {root_};
    } else {
        const QString project = QFileInfo(root_).path();
        unread_ = {root_, project + "/Packages"};
    }
}

QString AssetIndex::find(const QByteArray& guid)
{
    while (!paths_.contains(guid) && !unread_.isEmpty()) {
        for (const QFileInfo& entry :
             QDir(unread_.takeFirst())
                 .entryInfoList({"*.meta"}, QDir::Files | QDir::AllDirs | QDir::NoDotAndDotDot)) {
            if (!entry.isDir())
                paths_.emplace(guidIn(entry.filePath()),
                               entry.filePath().chopped(QStringView(u".meta").size()));
            else if (!entry.isSymLink())
                unread_ << entry.filePath();
        }
    }
    return guid.isEmpty() || !paths_.contains(guid) ? QString() : paths_.at(guid);
}

QByteArray newGuid()
{
    return QUuid::createUuid().toByteArray(QUuid::Id128);
}

QByteArray formatMeta(const QString& name, const QByteArray& guid)
{
    if (name.endsWith('/'))
        return metaWith(guid, "folderAsset: yes\nDefaultImporter:\n  externalObjects: {}\n");
    if (name.endsWith(".mat"))
        return metaWith(guid, "NativeFormatImporter:\n  externalObjects: {}\n  mainObjectFileID: 2100000\n");
    return metaWith(
        guid, "ShaderImporter:\n  externalObjects: {}\n  defaultTextures: []\n  nonModifiableTextures: []\n");
}

QByteArray formatMeta(const TextureImport& import, const QByteArray& guid)
{
    constexpr std::string_view text = R"(TextureImporter:
  externalObjects: {{}}
  serializedVersion: 11
  mipmaps:
    mipMapMode: 0
    enableMipMap: 1
    sRGBTexture: {isColor:d}
    linearTexture: 0
  bumpmap:
    convertToNormalMap: 0
  isReadable: 0
  generateCubemap: 6
  cubemapConvolution: 0
  seamlessCubemap: 0
  textureFormat: 1
  maxTextureSize: 8192
  textureSettings:
    serializedVersion: 2
    filterMode: {filter}
    aniso: 1
    mipBias: 0
    wrapU: {wrap}
    wrapV: {wrap}
    wrapW: {wrap}
  nPOTScale: {isCube:d}
  alphaUsage: 1
  alphaIsTransparency: 0
  textureType: {isNormalMap:d}
  textureShape: {shape}
  flipbookRows: {rows}
  flipbookColumns: {columns}
  platformSettings:
  - serializedVersion: 3
    buildTarget: DefaultTexturePlatform
    maxTextureSize: 8192
    resizeAlgorithm: 0
    textureFormat: -1
    textureCompression: 1
    compressionQuality: 50
)";
    constexpr int shapes[] = {1, 8, 2, 4}; // In the order of cg::TextureShape.
    using fmt::arg;
    return metaWith(
        guid,
        fmt::format(text, arg("isColor", !import.sampling.isData && !import.isNormalMap),
                    arg("filter", import.sampling.isPoint ? 0 : 2), arg("wrap", int(import.sampling.wrap)),
                    arg("isCube", import.shape == cg::TextureShape::Cube),
                    arg("isNormalMap", import.isNormalMap), arg("shape", shapes[int(import.shape)]),
                    arg("rows", import.slices.height()), arg("columns", import.slices.width())));
}

} // namespace shaderpot::unity
