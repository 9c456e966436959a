#pragma once

#include "core/formats/unity/material_file.h"
#include "core/formats/unity/texture_import.h"

// Beside each asset lies a .meta file, with its GUID and its import settings.

namespace shaderpot::unity {

/// The textures that a shader's .meta file gives to its Properties.
struct ShaderTextures {
    std::map<std::string, Reference> defaults; ///< For a material that does not list the Property.
    std::map<std::string, Reference> fixed;    ///< Whatever the material says.
};
Result<ShaderTextures> readShaderTextures(const QString& shaderPath);

/// Finds assets by GUID: in the project of a file, or else in the folders around it that have .meta files.
class AssetIndex {
public:
    explicit AssetIndex(const QString& file);

    /// Empty if there is none. It reads on only as far as it must.
    QString find(const QByteArray& guid);
    const QString& root() const { return root_; }

private:
    QString root_;
    QStringList unread_; ///< Folders.
    std::map<QByteArray, QString> paths_;
};

QByteArray newGuid();

/// For a folder, a shader, an include or a material, by the name's ending. A folder's is a slash.
QByteArray formatMeta(const QString& name, const QByteArray& guid);
QByteArray formatMeta(const TextureImport& import, const QByteArray& guid);

} // namespace shaderpot::unity
