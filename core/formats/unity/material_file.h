#pragma once

#include "core/base/result.h"

#include <glm/vec4.hpp>

#include <map>
#include <set>

namespace shaderpot::unity {

struct YamlNode;

/// An object in an asset file. The numbers are Unity's, for the main object of each kind of file.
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

/// What a .mat file holds. It keeps the values of Properties that its shader once had, too.
struct MaterialFile {
    QString name;
    Reference shader;
    std::set<std::string> keywords;
    int queue = -1; ///< Negative leaves it to the shader.
    std::map<std::string, TextureValue> textures;
    std::map<std::string, float> floats;
    std::map<std::string, int> integers;
    std::map<std::string, glm::vec4> colors; ///< And vectors.
    Reference parent;                        ///< Of a Material Variant, which holds only what differs.
};

/// In any text form since Unity 4.
Result<MaterialFile> readMaterialFile(const QString& path);

/// In the form of Unity 2017 to 2021, which later ones upgrade.
QByteArray formatMaterial(const MaterialFile& material);

} // namespace shaderpot::unity
