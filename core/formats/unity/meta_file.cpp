#include "core/formats/unity/meta_file.h"

#include "core/base/file_io.h"
#include "core/formats/unity/yaml_file.h"
#include "core/lang/project/project_shaders.h"

#include <QDir>
#include <QFile>
#include <QRegularExpression>
#include <QUuid>

namespace shaderpot::unity {

namespace {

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

Result<ShaderTextures> readShaderTextures(const QString& shaderPath)
{
    ShaderTextures textures;
    const auto readInto = [](std::map<std::string, Reference>& references, const YamlNode& list) {
        forEachNamedValue(list, [&](const std::string& name, const YamlNode& value) {
            if (const Reference texture = Reference::in(value); texture.fileId != Reference::None)
                references[name] = texture;
        });
    };
    const auto read = [&](const YamlNode& importer) {
        readInto(textures.defaults, importer["defaultTextures"]);
        readInto(textures.fixed, importer["nonModifiableTextures"]);
    };
    return readYamlObject(shaderPath + ".meta", "ShaderImporter", read).map([&](bool) { return textures; });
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
    return metaWith(guid, formatTextureImporter(import));
}

} // namespace shaderpot::unity
