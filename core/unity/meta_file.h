#pragma once

#include "core/cg/stage.h"
#include "core/scene/material.h"

#include <QSize>
#include <QStringList>

// Beside each asset lies a .meta file, with its GUID and its import settings.

namespace shaderpot::unity {

struct TextureImport {
    cg::TextureShape shape = cg::TextureShape::Flat;
    Sampling sampling;
    bool isNormalMap = false;
    bool isMadeFromHeights = false; ///< Unity would work the normals out from grey.
    QSize slices{1, 1};
};

/// Unity's defaults where the file says nothing.
TextureImport readTextureImport(const QString& assetPath);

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
