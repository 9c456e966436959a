#pragma once

#include "core/base/result.h"

#include <glm/vec4.hpp>

#include <map>
#include <set>

namespace shaderpot::unity {

struct YamlNode;

/// A reference to an object in a Unity asset: the asset's GUID, and the object's file ID within it. FileId
/// lists the IDs that Unity gives to the main object of each kind of asset.
struct Reference {
    enum FileId : qint64 {
        None = 0,
        Texture2D = 2800000,
        Shader = 4800000,
        Cubemap = 8900000,
        Texture3D = 11700000,
        TextureArray = 18700000,
    };

    qint64 fileId = None;
    QByteArray guid;

    static Reference in(const YamlNode& node);
    bool isBuiltIn() const { return guid.startsWith("0000000000000000"); }
};

struct TextureValue {
    Reference texture;
    glm::vec4 tilingAndOffset{1, 1, 0, 0};
};

/// The contents of a .mat file. Unity also keeps there the values of Properties that the shader no longer
/// has.
struct MaterialFile {
    QString name;
    Reference shader;
    std::set<std::string> keywords;
    int queue = -1; ///< The render queue. If it is negative, the shader's own queue applies.
    std::map<std::string, TextureValue> textures;
    std::map<std::string, float> floats;
    std::map<std::string, int> integers;
    std::map<std::string, glm::vec4> colors; ///< The values of both Color and Vector properties.
    /// Set for a Material Variant, which stores only the values that differ from its parent's.
    Reference parent;
};

/// Reads a material in any of the text forms that Unity has written since version 4.
Result<MaterialFile> readMaterialFile(const QString& path);

/// Formats a material as Unity 2017 to 2021 write it. Later versions upgrade that form when they load it.
QByteArray formatMaterial(const MaterialFile& material);

} // namespace shaderpot::unity
