#pragma once

#include "core/formats/unity/material_file.h"
#include "core/formats/unity/texture_import.h"

// Beside each asset lies a .meta file, with its GUID and its import settings.

namespace shaderpot::unity {

/// The textures that a shader's .meta file gives to its Properties.
struct ShaderTextures {
    std::map<std::string, Reference> defaults; ///< Used when a material does not list the Property.
    std::map<std::string, Reference> fixed;    ///< Used regardless of what the material says.
};
Result<ShaderTextures> readShaderTextures(const QString& shaderPath);

/// Finds assets by GUID: in the project of a file, or else in the folders around it that have .meta files.
class AssetIndex {
public:
    explicit AssetIndex(const QString& file);

    /// The path of the asset with this GUID, or an empty string. Folders are scanned lazily, only until it is
    /// found.
    QString find(const QByteArray& guid);
    const QString& root() const { return root_; }

private:
    QString root_;
    QStringList unread_; ///< The folders that have not been scanned yet.
    std::map<QByteArray, QString> paths_;
};

QByteArray newGuid();

/// The .meta file for a folder, a shader, an include or a material. The end of `name` says which: a folder's
/// name ends in a slash.
QByteArray formatMeta(const QString& name, const QByteArray& guid);
QByteArray formatMeta(const TextureImport& import, const QByteArray& guid);

} // namespace shaderpot::unity
