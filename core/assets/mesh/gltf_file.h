#pragma once

#include "core/assets/mesh/mesh_source.h"

#include <QJsonObject>
#include <glm/vec4.hpp>
#include <map>
#include <vector>

namespace shaderpot::gltf {

/// An accessor's elements, each widened to four components with the defaults (0, 0, 0, 1). A matrix takes
/// four elements, one for each column.
using Values = std::vector<glm::vec4>;

/// The JSON of a glTF file, and the arrays that it points to. Throws `MeshRefusal`.
class File {
public:
    explicit File(MeshSource& source);

    bool isVersion1() const { return isVersion1_; }
    const QJsonObject& json() const { return json_; }
    /// An element of one of the top-level arrays, such as "nodes".
    QJsonObject item(const char* array, const QJsonValue& index) const;

    QByteArrayView bufferView(const QJsonValue& index);
    const Values& values(const QJsonValue& accessor);
    std::vector<uint32_t> indices(const QJsonValue& accessor);

private:
    QByteArrayView unpackContainer(QByteArrayView bytes);
    QByteArrayView buffer(const QJsonValue& index);
    template <typename Element>
    std::vector<Element> readAccessor(const QJsonValue& index);
    template <typename Element>
    std::vector<Element> readElements(const QJsonObject& layout, size_t count);

    MeshSource& source_;
    QJsonObject json_;
    bool isVersion1_ = false;
    QByteArrayView binaryChunk_;
    std::map<int, QByteArray> buffers_;
    std::map<int, Values> values_; ///< Kept because many primitives may share an accessor.
    size_t keptElements_ = 0;
};

/// A primitive whose arrays are compressed with KHR_draco_mesh_compression.
struct DracoPrimitive {
    std::vector<uint32_t> indices;
    std::map<QString, Values> attributes;
};

DracoPrimitive decodeDraco(File& file, const QJsonObject& primitive, const QJsonObject& extension);

} // namespace shaderpot::gltf
