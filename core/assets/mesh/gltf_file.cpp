#include "core/assets/mesh/gltf_file.h"

#include "core/assets/mesh/mesh_limits.h"
#include "core/assets/mesh/model.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QUrl>
#include <QtEndian>

namespace shaderpot::gltf {

namespace {

/// Reads a field that is an offset, a length or a count. It is zero if the field is missing.
size_t sizeIn(const QJsonObject& object, const char* key)
{
    const QJsonValue value = object[QLatin1String(key)];
    const qint64 size = value.isUndefined() ? 0 : value.toInteger(-1);
    if (size < 0 || size > UINT32_MAX)
        refuseDamagedMesh(QObject::tr("a \"%1\" is not a whole number in range").arg(key));
    return size_t(size);
}

template <typename T>
double readComponent(const char* bytes, bool isNormalized)
{
    const auto value = double(qFromLittleEndian<T>(bytes));
    return isNormalized && std::is_integral_v<T> ? std::max(value / std::numeric_limits<T>::max(), -1.0)
                                                 : value;
}

struct ComponentType {
    size_t size;
    double (*read)(const char* bytes, bool isNormalized);
};

/// Looks up an accessor's `componentType`, which is one of OpenGL's type constants.
ComponentType componentType(int number)
{
    switch (number) {
    case 5120: return {1, readComponent<int8_t>};
    case 5121: return {1, readComponent<uint8_t>};
    case 5122: return {2, readComponent<int16_t>};
    case 5123: return {2, readComponent<uint16_t>};
    case 5125: return {4, readComponent<uint32_t>};
    case 5126: return {4, readComponent<float>};
    default: refuseDamagedMesh(QObject::tr("an accessor has the unknown component type %1").arg(number));
    }
}

void setComponent(glm::vec4& element, size_t component, double value)
{
    element[int(component)] = float(value);
}

void setComponent(uint32_t& index, size_t, double value)
{
    index = value >= 0 && value < UINT32_MAX ? uint32_t(value) : UINT32_MAX;
}

} // namespace

File::File(MeshSource& source) : source_(source)
{
    QByteArrayView text = source.bytes();
    if (text.startsWith("glTF") && text.size() >= 12) {
        isVersion1_ = qFromLittleEndian<uint32_t>(text.data() + 4) == 1;
        if (isVersion1_)
            return;
        text = unpackContainer(text.sliced(12));
    }
    while (text.endsWith('\0')) // Some exporters pad with these instead of spaces.
        text.chop(1);
    QJsonParseError error{};
    json_ = QJsonDocument::fromJson(QByteArray::fromRawData(text.data(), text.size()), &error).object();
    if (error.error != QJsonParseError::NoError) {
        refuseDamagedMesh(QObject::tr("its JSON has an error on line %1 (%2)")
                              .arg(text.first(std::min<qsizetype>(error.offset, text.size())).count('\n') + 1)
                              .arg(error.errorString()));
    }
    isVersion1_ = json()["meshes"].isObject(); // Version 2 has arrays where version 1 had names.
    // Every external buffer is read, even one that holds only animation, so that it is listed among the
    // mesh's files and a packed preset is complete.
    for (const QJsonValue each : json()["buffers"].toArray()) {
        const QString uri = each["uri"].toString();
        if (!uri.isEmpty() && !uri.startsWith("data:"))
            source_.read(source_.has(uri) ? uri : QUrl::fromPercentEncoding(uri.toUtf8()));
    }
}

/// Splits a .glb file into its chunks. It keeps the binary chunk, and returns the JSON chunk.
QByteArrayView File::unpackContainer(QByteArrayView bytes)
{
    const auto takeChunk = [&] {
        if (bytes.size() < 8 || qFromLittleEndian<uint32_t>(bytes.data()) > bytes.size() - 8)
            refuseDamagedMesh(QObject::tr("the file is cut off"));
        const QByteArrayView chunk = bytes.sliced(8, qFromLittleEndian<uint32_t>(bytes.data()));
        bytes = bytes.sliced(8 + chunk.size());
        return chunk;
    };
    const QByteArrayView text = takeChunk();
    const qsizetype padding = -text.size() & 3;
    if (bytes.size() >= 8 + padding && bytes.sliced(4 + padding).startsWith("BIN"))
        bytes = bytes.sliced(padding);
    if (bytes.size() >= 8 && bytes.sliced(4).startsWith("BIN"))
        binaryChunk_ = takeChunk();
    return text;
}

QJsonObject File::item(const char* array, const QJsonValue& index) const
{
    const QJsonValue item = json_[QLatin1String(array)][index.toInt(-1)];
    if (!item.isObject())
        refuseDamagedMesh(
            QObject::tr("it refers to %1[%2], which does not exist").arg(array).arg(index.toInt(-1)));
    return item.toObject();
}

QByteArrayView File::buffer(const QJsonValue& index)
{
    const QJsonObject buffer = item("buffers", index);
    if (!buffer.contains("uri"))
        return binaryChunk_;
    const auto [known, isNew] = buffers_.try_emplace(index.toInt());
    if (!isNew)
        return known->second;
    const QByteArray uri = buffer["uri"].toString().toUtf8();
    if (uri.startsWith("data:")) {
        const qsizetype start = uri.indexOf(',') + 1;
        return known->second = uri.first(start).endsWith(";base64,")
                                   ? QByteArray::fromBase64(uri.sliced(start))
                                   : QByteArray::fromPercentEncoding(uri.sliced(start));
    }
    const Result<QByteArray> bytes = source_.read(source_.has(uri) ? uri : QUrl::fromPercentEncoding(uri));
    if (!bytes)
        refuseMesh(bytes.error().message);
    return known->second = *bytes;
}

QByteArrayView File::bufferView(const QJsonValue& index)
{
    const QJsonObject view = item("bufferViews", index);
    for (const QString& extension : view["extensions"].toObject().keys()) {
        if (extension.endsWith("_meshopt_compression") && !item("buffers", view["buffer"]).contains("uri"))
            refuseMesh(QObject::tr("the mesh is compressed with %1, which Shaderpot does not read; export it "
                                   "with Draco or with no compression")
                           .arg(extension));
    }
    const QByteArrayView bytes = buffer(view["buffer"]);
    const size_t offset = sizeIn(view, "byteOffset");
    const size_t length = sizeIn(view, "byteLength");
    if (offset + length > size_t(bytes.size()))
        refuseDamagedMesh(QObject::tr("bufferViews[%1] reaches past its buffer's end").arg(index.toInt()));
    return bytes.sliced(qsizetype(offset), qsizetype(length));
}

/// Reads `count` elements as `layout` describes them. That is an accessor, or an object with the same fields.
template <typename Element>
std::vector<Element> File::readElements(const QJsonObject& layout, size_t count)
{
    const QString type = layout["type"].toString("SCALAR");
    const size_t columns = type == "MAT4" ? 4 : 1;
    const size_t width =
        columns == 4 ? 4 : size_t(QStringList{"SCALAR", "VEC2", "VEC3", "VEC4"}.indexOf(type) + 1);
    if (width == 0)
        refuseDamagedMesh(QObject::tr("an accessor has the unexpected type '%1'").arg(type));
    Element blank{};
    if constexpr (std::is_same_v<Element, glm::vec4>)
        blank.w = width < 4 ? 1 : 0;
    if (!layout.contains("bufferView") || count == 0)
        return std::vector<Element>(count * columns, blank);

    const ComponentType component = componentType(layout["componentType"].toInt());
    const bool isNormalized = layout["normalized"].toBool();
    const QByteArrayView bytes = bufferView(layout["bufferView"]);
    const size_t size = columns * width * component.size;
    const size_t stride = std::max(size, sizeIn(item("bufferViews", layout["bufferView"]), "byteStride"));
    const size_t offset = sizeIn(layout, "byteOffset");
    if (offset + (count - 1) * stride + size > size_t(bytes.size())) {
        refuseDamagedMesh(QObject::tr("an accessor reaches past the end of bufferViews[%1]")
                              .arg(layout["bufferView"].toInt()));
    }
    std::vector<Element> elements(count * columns, blank);
    for (size_t i = 0; i < elements.size(); ++i) {
        const char* start =
            bytes.data() + offset + i / columns * stride + i % columns * width * component.size;
        for (size_t each = 0; each < width; ++each)
            setComponent(elements[i], each, component.read(start + each * component.size, isNormalized));
    }
    return elements;
}

template <typename Element>
std::vector<Element> File::readAccessor(const QJsonValue& index)
{
    const QJsonObject accessor = item("accessors", index);
    const size_t count = sizeIn(accessor, "count");
    if constexpr (std::is_same_v<Element, uint32_t>)
        checkMeshSize(count / 3, 0);
    else
        checkMeshSize(0, count);
    std::vector<Element> elements = readElements<Element>(accessor, count);

    // A sparse accessor replaces some of those elements.
    const QJsonObject sparse = accessor["sparse"].toObject();
    const size_t replaced = std::min(sizeIn(sparse, "count"), count);
    QJsonObject layout = sparse["values"].toObject();
    for (const char* key : {"type", "componentType", "normalized"})
        layout[key] = accessor[key];
    const std::vector<uint32_t> places = readElements<uint32_t>(sparse["indices"].toObject(), replaced);
    const std::vector<Element> replacements = readElements<Element>(layout, replaced);
    for (size_t i = 0; i < replaced; ++i) {
        if (places[i] >= count)
            refuseDamagedMesh(
                QObject::tr("a sparse index of accessors[%1] is out of range").arg(index.toInt()));
        const size_t columns = elements.size() / count;
        std::copy_n(&replacements[i * columns], columns, &elements[places[i] * columns]);
    }
    return elements;
}

const Values& File::values(const QJsonValue& accessor)
{
    const auto [known, isNew] = values_.try_emplace(accessor.toInt(-1));
    if (isNew) {
        known->second = readAccessor<glm::vec4>(accessor);
        keptElements_ += known->second.size();
        constexpr size_t attributesPerVertex = 10;
        checkMeshSize(0, keptElements_ / attributesPerVertex);
    }
    return known->second;
}

std::vector<uint32_t> File::indices(const QJsonValue& accessor)
{
    return readAccessor<uint32_t>(accessor);
}

} // namespace shaderpot::gltf
