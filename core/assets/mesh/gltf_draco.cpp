#include "core/assets/mesh/gltf_file.h"
#include "core/assets/mesh/model.h"

#include <draco/compression/decode.h>

namespace shaderpot::gltf {

DracoPrimitive decodeDraco(File& file, const QJsonObject& primitive, const QJsonObject& extension)
{
    const QByteArrayView bytes = file.bufferView(extension["bufferView"]);
    draco::DecoderBuffer buffer;
    buffer.Init(bytes.data(), size_t(bytes.size()));
    const auto decoded = draco::Decoder().DecodeMeshFromBuffer(&buffer);
    if (!decoded.ok()) {
        refuseDamagedMesh(
            QObject::tr("its Draco data cannot be decoded (%1)").arg(decoded.status().error_msg()));
    }
    draco::Mesh& mesh = *decoded.value();
    checkMeshSize(mesh.num_faces(), mesh.num_points());

    DracoPrimitive result;
    for (draco::FaceIndex face(0); face < mesh.num_faces(); ++face) {
        for (const draco::PointIndex& point : mesh.face(face))
            result.indices.push_back(point.value());
    }
    const QJsonObject ids = extension["attributes"].toObject();
    for (const QString& name : ids.keys()) {
        const int id = mesh.GetAttributeIdByUniqueId(uint32_t(ids[name].toInt(-1)));
        if (id < 0)
            refuseDamagedMesh(QObject::tr("its Draco data lacks the attribute %1").arg(name));
        draco::PointAttribute& attribute = *mesh.attribute(id);
        if (const QJsonValue accessor = primitive["attributes"][name]; !accessor.isUndefined())
            attribute.set_normalized(file.item("accessors", accessor).value("normalized").toBool());
        const auto width = int8_t(std::min<int>(attribute.num_components(), 4));
        Values& values = result.attributes[name] = Values(mesh.num_points(), {0, 0, 0, 1});
        for (draco::PointIndex point(0); point < mesh.num_points(); ++point) {
            if (!attribute.ConvertValue(attribute.mapped_index(point), width, &values[point.value()].x))
                refuseDamagedMesh(QObject::tr("the attribute %1 of its Draco data is damaged").arg(name));
        }
    }
    return result;
}

} // namespace shaderpot::gltf
